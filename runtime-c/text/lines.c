/* Turns the bytes of a text file into lines that each end in one '\n' (ISO 7185 6.4.3.5). */

#include "../files/file_state.h"

/* Drops the CR of each CR LF, and gives the new end. */
static unsigned char *p2c_drop_returns(unsigned char *start, unsigned char *end)
{
    unsigned char *to = memchr(start, '\r', (size_t)(end - start));
    if (!to) {
        return end;
    }
    for (const unsigned char *from = to; from < end; from++) {
        *to = *from;
        to += *from != '\r' || from + 1 == end || from[1] != '\n';
    }
    return to;
}

/* Makes text of the `count` bytes in the buffer. The start of a byte-order mark and a final CR are
   held back until more has come. */
static void p2c_clean_text(p2c_stream *s, size_t count)
{
    if (!s->started && memcmp(s->buffer, "\xEF\xBB\xBF", count < 3 ? count : 3) == 0) {
        if (count < 3) {
            s->held = (unsigned char)count;
            return;
        }
        s->next += 3;
    }
    s->started = true;
    s->held = s->buffer[count - 1] == '\r';
    s->read_end = p2c_drop_returns(s->next, s->buffer + count) - s->held;
}

bool p2c_fill_lines(p2c_file *f)
{
    p2c_stream *s = p2c_in_mode(f, P2C_READING);
    while (s->next == s->read_end && !s->ended) {
        size_t held = s->held;
        memmove(s->buffer, s->read_end, held);
        s->next = s->read_end = s->buffer;
        s->held = 0;
        size_t count = s->read(s, s->buffer + held, s->capacity - held);
        p2c_check_read(f);
        if (count == 0) {
            s->ended = true;
            s->read_end += held;
            if (held > 0 || s->midline) {
                *s->read_end++ = '\n';
            }
        } else if (s->temporary) {
            s->read_end += count; /* the program gets back just what it wrote */
        } else {
            p2c_clean_text(s, held + count);
        }
        if (s->next < s->read_end) {
            s->midline = s->read_end[-1] != '\n';
        }
    }
    return s->next < s->read_end;
}

void p2c_start_at_line_end(p2c_stream *s)
{
    if (!s->started && !s->ended && s->read_end == s->buffer) {
        *s->read_end++ = '\n';
    }
}
