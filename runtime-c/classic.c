/* Naming, closing and removing files. */

#include "classic.h"

#include "file_state.h"
#include "write.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>

/* The length of a name without its padding of blanks or NULs. */
static size_t p2c_name_length(const char *name, size_t length)
{
    const char *nul = memchr(name, '\0', length);
    length = nul ? (size_t)(nul - name) : length;
    while (length > 0 && name[length - 1] == ' ') {
        length--;
    }
    return length;
}

/* What follows a device such as `TeXfonts:`, or else the whole path. One letter is a drive. */
static const char *p2c_after_device(const char *path)
{
    const char *end = path;
    while (isalnum((unsigned char)*end)) {
        end++;
    }
    return *end == ':' && end - path > 1 ? end + 1 : path;
}

/* The DEC-10 had devices and one letter case. A file is created without the device, and is
   looked for as it is named, then without the device, then in lower and in upper case too. */
static bool p2c_open_loosely(p2c_stream *s, const char *path, const char *how, p2c_mode mode)
{
    const char *rest = p2c_after_device(path);
    if (mode == P2C_WRITING) {
        return p2c_stream_open(s, rest, how, mode);
    }
    char *other = strcpy(p2c_reallocate(NULL, strlen(rest) + 1, s->opened_at), rest);
    char *last_part = strrchr(other, '/') ? strrchr(other, '/') : other;
    bool opened = p2c_stream_open(s, path, how, mode);
    for (int attempt = 0; attempt < 3 && !opened && s->error == ENOENT; attempt++) {
        for (char *c = last_part; *c && attempt > 0; c++) {
            *c = (char)(attempt == 1 ? tolower((unsigned char)*c) : toupper((unsigned char)*c));
        }
        opened = p2c_stream_open(s, other, how, mode);
    }
    free(other);
    errno = s->error;
    return opened;
}

static bool p2c_has_option(const char *options, size_t length, char letter)
{
    for (size_t i = 1; options && i < length; i++) {
        if (options[i - 1] == '/' && toupper((unsigned char)options[i]) == letter) {
            return true;
        }
    }
    return false;
}

void p2c_bind_terminal(p2c_file *f)
{
    p2c_name_file(f, "TTY:", 4, "/I", 2);
}

void p2c_name_file(p2c_file *f, const void *name, size_t length, const void *options,
                   size_t options_length)
{
    p2c_file_state *state = p2c_own_state(f);
    p2c_stream *s = f->stream;
    p2c_close_strictly(f);
    p2c_stream_set_path(s, name, p2c_name_length(name, length));
    state->open = p2c_open_loosely;
    state->terminal = strcmp(s->path, "TTY:") == 0 || strcmp(s->path, "tty:") == 0;
    state->interactive = p2c_has_option(options, options_length, 'I');
    /* DVItype tries a font on its device, and takes eof to mean that it is not there. */
    state->optional =
        p2c_after_device(s->path) != s->path || p2c_has_option(options, options_length, 'O');
}

int32_t p2c_erstat(p2c_file *f)
{
    return f->stream ? f->stream->error : 0;
}

void p2c_close(p2c_file *f)
{
    p2c_stream *s = f->stream;
    if (s && s->state && !s->temporary) {
        p2c_close_strictly(f);
    } else if (s) {
        p2c_flush(f);
        if (s->temporary) {
            p2c_stream_set_mode(s, P2C_CLOSED);
        }
    }
}

void p2c_break_in(p2c_file *f)
{
    p2c_stream *s = f->stream;
    bool is_typed_ahead = s == &p2c_stdin && s->next < s->read_end;
#ifdef P2C_POSIX
    if (is_typed_ahead && isatty(0)) {
        s->next = s->read_end - 1;
    }
#else
    (void)is_typed_ahead;
#endif
}

void p2c_remove(const void *name, size_t length, const char *where)
{
    length = p2c_name_length(name, length);
    char *path = memcpy(p2c_reallocate(NULL, length + 1, where), name, length);
    path[length] = '\0';
    if (remove(path) != 0) {
        p2c_fail(2, where, "cannot remove '%.800s': %s", path, strerror(errno));
    }
    free(path);
}
