/* Opening files, and files that are not text (ISO 7185 6.6.5.2, 6.10). */

#ifndef P2C_FILE_H
#define P2C_FILE_H

#include "stream.h"

#include <string.h>

/* How to store components whose bytes in memory are not their bytes in the file. */
typedef struct p2c_codec {
    size_t size, file_size;
    void (*encode)(unsigned char *image, const void *item); /* the image starts as zeros */
    void (*decode)(void *item, const unsigned char *image);
} p2c_codec;

/* Binds the `count` program parameters, given as pairs of `p2c_file *` and name, to the command
   line. Call it after p2c_own_files, and leave out `input` and `output`. */
void p2c_bind_files(int count, ...);

/* reset and rewrite of a text file. */
void p2c_reset(p2c_file *f);
void p2c_rewrite(p2c_file *f);

/* reset and rewrite of a file whose components are stored as they are in memory. */
void p2c_reset_typed(p2c_file *f, size_t size);
void p2c_rewrite_typed(p2c_file *f, size_t size);

/* reset and rewrite of a file whose components go through a codec, which must outlive it. */
void p2c_reset_coded(p2c_file *f, const p2c_codec *codec);
void p2c_rewrite_coded(p2c_file *f, const p2c_codec *codec);

bool p2c_eof_slowly(p2c_file *f);

/* eof, of a text file or any other. */
static inline bool p2c_eof(p2c_file *f)
{
    p2c_stream *s = f->stream;
    return !(s && s->next < s->read_end) && p2c_eof_slowly(f);
}

P2C_COLD void p2c_ready_buffer(p2c_file *f, size_t size);

/* Gives f, with a buffer-variable although it may never have been opened. `size` is that of a
   component, or 0 for text. */
static inline p2c_file *p2c_with_buffer(p2c_file *f, size_t size)
{
    if (!f->stream || f->stream->mode == P2C_CLOSED) {
        p2c_ready_buffer(f, size);
    }
    return f;
}

/* The address of f^, for a file that is not text. */
void *p2c_buffer(p2c_file *f);

/* The same for a file that may never have been opened. */
static inline void *p2c_item_buffer(p2c_file *f, size_t size)
{
    return p2c_buffer(p2c_with_buffer(f, size));
}

/* get and put, for a file that is not text. */
void p2c_get(p2c_file *f);
void p2c_put(p2c_file *f);

/* read and write of one component, for any file that is not text; coded files must use these. */
void p2c_read_coded(p2c_file *f, void *item);
void p2c_write_coded(p2c_file *f, const void *item);

/* read of one component, for a file opened by p2c_reset_typed. */
static inline void p2c_read_item(p2c_file *f, void *item, size_t size)
{
    p2c_stream *s = f->stream;
    if (s && s->read_end - s->next >= (ptrdiff_t)size) {
        memcpy(item, s->next, size);
        s->next += size;
    } else {
        p2c_read_coded(f, item);
    }
}

/* write of one component, for a file opened by p2c_rewrite_typed. */
static inline void p2c_write_item(p2c_file *f, const void *item, size_t size)
{
    p2c_stream *s = f->stream;
    if (s && s->write_end - s->next >= (ptrdiff_t)size) {
        p2c_commit(s, (unsigned char *)memcpy(s->next, item, size) + size);
    } else {
        p2c_write_coded(f, item);
    }
}

#endif
