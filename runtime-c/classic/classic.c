/* Naming, closing and removing files. */

#include "classic.h"

#include "../files/file_state.h"
#include "../text/write.h"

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

/* DSK: is where files without a device are. */
static bool p2c_is_on_other_device(const char *path)
{
    bool is_on_disk = strncmp(path, "DSK:", 4) == 0 || strncmp(path, "dsk:", 4) == 0;
    return !is_on_disk && p2c_after_device(path) != path;
}

/* Opens a file to read as it is named, or else with its last part in lower or in upper case
   from `start` on. */
static bool p2c_open_in_any_case(p2c_stream *s, const char *path, size_t start, const char *how)
{
    char *other = strcpy(p2c_reallocate(NULL, strlen(path) + 1, s->opened_at), path);
    char *last_part = strrchr(other, '/') ? strrchr(other, '/') : other + start;
    bool opened = p2c_stream_open(s, path, how, P2C_READING);
    for (int attempt = 0; attempt < 2 && !opened && s->error == ENOENT; attempt++) {
        for (char *c = last_part; *c; c++) {
            *c = (char)(attempt == 0 ? tolower((unsigned char)*c) : toupper((unsigned char)*c));
        }
        opened = p2c_stream_open(s, other, how, P2C_READING);
    }
    free(other);
    return opened;
}

/* The DEC-10 had devices and one letter case. A file on another device is another file, so it
   keeps the device in its name. If there is none such to read, one without the device will do. */
static bool p2c_open_loosely(p2c_stream *s, const char *path, const char *how, p2c_mode mode)
{
    const char *rest = p2c_after_device(path);
    size_t device = (size_t)(rest - path);
    char *whole = strcpy(p2c_reallocate(NULL, strlen(path) + 1, s->opened_at), path);
#ifdef _WIN32
    if (device > 0) {
        whole[device - 1] = ';'; /* a colon would name a hidden part of another file */
    }
#endif
    bool opened;
    if (mode == P2C_WRITING) {
        opened = p2c_stream_open(s, p2c_is_on_other_device(path) ? whole : rest, how, mode);
    } else {
        opened = p2c_open_in_any_case(s, whole, device, how);
        if (!opened && device > 0 && s->error == ENOENT) {
            opened = p2c_open_in_any_case(s, whole, 0, how) ||
                     (s->error == ENOENT && p2c_open_in_any_case(s, rest, 0, how));
        }
    }
    free(whole);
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
    const p2c_stream *s = f->stream;
    return s ? s->error : 0;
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
