/* Berkeley's linelimit, message, oct and hex. */

#include "classic.h"

#include "../files/temporary.h"
#include "../text/write.h"

#include <errno.h>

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
    const p2c_file_state *state = s->state;
    bool written = (state ? state->write_unlimited : p2c_write_stdio)(s, bytes, count);
    p2c_allow_lines(s, lines);
    return written;
}

void p2c_line_limit(p2c_file *f, int64_t lines)
{
    p2c_stream *s = p2c_in_mode(f, P2C_WRITING);
    if (!p2c_stream_flush(s) || (s->temporary && !p2c_spill(s))) {
        p2c_io_error(f, 101, "write", strerror(errno));
    }
    p2c_file_state *state = s->state;
    if (state && s->write != p2c_write_within_limit) {
        state->write_unlimited = s->write;
    }
    s->write = p2c_write_within_limit;
    p2c_allow_lines(s, lines > 0 ? lines : INT64_MAX);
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
