/* Files and their buffer-variables under --checks full (ISO 7185 D.6, D.12, D.57).
   A `size` is that of a component, or 0 for a text file. */

#ifndef P2C_SANITIZER_BUFFER_H
#define P2C_SANITIZER_BUFFER_H

#include "../files/file_state.h"
#include "../text/read.h"
#include "hold.h"
#include "undefined.h"

/* Like p2c_at. A file inside an undefined variable becomes one that has never been opened. */
static inline p2c_file *p2c_inspect_file(p2c_file *f, const char *where)
{
    if (p2c_is_poison(&f->stream, sizeof f->stream)) {
        *f = (p2c_file){ NULL, NULL, NULL };
    }
    return p2c_at(f, where);
}

/* Precedes every statement that changes a file. */
static inline void p2c_alter_file(p2c_file *f, const char *where)
{
    p2c_check_unheld(P2C_FILE_BUFFER, p2c_inspect_file(f, where), "a file is changed", where);
}

static inline void *p2c_any_buffer(p2c_file *f, size_t size)
{
    return size > 0 ? p2c_buffer(f) : p2c_text_buffer(f);
}

/* The address of f^. What came from the file is defined, whatever its bytes are. */
static inline void *p2c_tracked_buffer(p2c_file *f, size_t size, bool is_read, const char *where)
{
    const p2c_file_state *state = f->stream ? f->stream->state : NULL;
    bool is_new = !f->stream || (size > 0 && state && !state->item);
    void *buffer = p2c_any_buffer(p2c_with_buffer(f, size), size);
    if (is_new) {
        p2c_undefine(buffer, size > 0 ? size : 1);
    } else if (f->stream->mode == P2C_READING) {
        if (is_read && p2c_eof(f)) {
            p2c_fail(100, where, "the buffer-variable%s%s is undefined at the end of the file",
                     f->name ? " of " : "", f->name ? f->name : "");
        }
        p2c_filled(buffer, size > 0 ? size : 1);
    }
    return buffer;
}

/* Follows rewrite, put and write. */
static inline void p2c_spend_buffer(p2c_file *f, size_t size)
{
    if (f->stream && f->stream->mode == P2C_WRITING) {
        p2c_undefine(p2c_any_buffer(f, size), size > 0 ? size : 1);
    }
}

/* Precedes put, which reports a file in the wrong mode itself. */
static inline void p2c_check_put(p2c_file *f, size_t size, const char *where)
{
    if (f->stream && f->stream->mode == P2C_WRITING) {
        const void *buffer = p2c_any_buffer(f, size);
        if (p2c_is_poison(buffer, size > 0 ? size : 1)) {
            p2c_check_poison(buffer, size > 0 ? size : 1, "put of %s^, which is undefined",
                             f->name ? f->name : "a file", where);
        }
    }
}

#endif
