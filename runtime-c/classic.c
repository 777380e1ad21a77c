#include "classic.h"

#include "file_state.h"
#include "temporary.h"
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
#ifdef P2C_POSIX
    p2c_stream *s = f->stream;
    if (s == &p2c_stdin && s->next < s->read_end && isatty(0)) {
        s->next = s->read_end - 1;
    }
#else
    (void)f;
#endif
}

/* The stream of a file that is to be moved in or measured. */
static p2c_stream *p2c_positioned(p2c_file *f)
{
    p2c_stream *s = f->stream;
    if (!s || s->mode == P2C_CLOSED || !s->state) {
        p2c_io_error(f, 103, "move in", s && !s->state ? "it is the terminal" : "it is not open");
    }
    if (s->temporary && !s->file) {
        const p2c_file_state *state = s->state;
        if (!p2c_spill(s) ||
            (s->mode == P2C_READING && fseek(s->file, (long)state->position, SEEK_SET) != 0)) {
            p2c_io_error(f, 101, "move in", strerror(errno));
        }
    }
    return s;
}

void p2c_set_pos(p2c_file *f, int64_t n)
{
    p2c_stream *s = p2c_positioned(f);
    p2c_file_state *state = s->state;
    int64_t size = state->size > 0 ? (int64_t)state->file_size : 1;
    state->end = NULL;
    bool moved = p2c_stream_seek(s, 0, SEEK_END, s->mode);
    if (moved && n >= 0 && n < p2c_stream_tell(s) / size) {
        moved = p2c_stream_seek(s, n * size, SEEK_SET, s->mode);
    }
    if (!moved) {
        p2c_io_error(f, 156, "move in", strerror(errno));
    }
}

int64_t p2c_cur_pos(p2c_file *f)
{
    p2c_stream *s = p2c_positioned(f);
    const p2c_file_state *state = s->state;
    int64_t offset = p2c_stream_tell(s);
    if (offset < 0) {
        p2c_io_error(f, 156, "move in", strerror(errno));
    }
    if (state->end) {
        offset -= state->end - s->read_end + (int64_t)state->item_bytes;
    }
    return state->size > 0 ? offset / (int64_t)state->file_size : offset;
}

/* No more is buffered than lines may still come, so the line too many fails where it is written. */
static void p2c_allow_lines(p2c_stream *s, int64_t lines)
{
    s->lines_left = lines;
    if (s->write_end - s->buffer > lines) {
        s->write_end = s->buffer + lines;
    }
}

static bool p2c_write_within_limit(p2c_stream *s, const void *bytes, size_t count)
{
    const char *text = bytes;
    int64_t lines = s->lines_left;
    for (size_t i = 0; i < count; i++) {
        if (text[i] == '\n' && --lines < 0) {
            p2c_io_error(s->owner ? s->owner : &output, 101, "write", "its line limit is reached");
        }
    }
    p2c_allow_lines(s, lines);
    return p2c_write_stdio(s, bytes, count);
}

void p2c_line_limit(p2c_file *f, int64_t lines)
{
    p2c_stream *s = p2c_in_mode(f, P2C_WRITING);
    if (!p2c_stream_flush(s) || (s->temporary && !p2c_spill(s))) {
        p2c_io_error(f, 101, "write", strerror(errno));
    }
    s->write = lines > 0 ? p2c_write_within_limit : p2c_write_stdio;
    p2c_allow_lines(s, lines > 0 ? lines : INT64_MAX);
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

p2c_file *p2c_messages(void)
{
    static p2c_file messages = { NULL, "standard error", NULL };
    if (!messages.stream) {
        p2c_stream *s = p2c_stream_create(&messages, 0);
        s->file = stderr;
        p2c_stream_set_mode(s, P2C_WRITING);
    }
    p2c_flush_all(true);
    return &messages;
}

static void p2c_write_in_base(p2c_file *f, uint64_t value, unsigned base, int64_t width)
{
    char text[22];
    size_t start = sizeof text;
    do {
        text[--start] = "0123456789abcdef"[value % base];
        value /= base;
    } while (value > 0);
    p2c_write_padded(f, text + start, sizeof text - start, width);
}

void p2c_write_oct(p2c_file *f, uint64_t value, int64_t width)
{
    p2c_write_in_base(f, value, 8, width);
}

void p2c_write_hex(p2c_file *f, uint64_t value, int64_t width)
{
    p2c_write_in_base(f, value, 16, width);
}
