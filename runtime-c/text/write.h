/* Writing text (ISO 7185 6.9.3 to 6.9.5). Any width is safe; p2c_width checks one. */

#ifndef P2C_WRITE_H
#define P2C_WRITE_H

#include "../files/stream.h"

#include <string.h>

void p2c_write_chars(p2c_file *f, const void *chars, size_t count);

static inline void p2c_write_text(p2c_file *f, const void *text)
{
    p2c_write_chars(f, text, strlen(text));
}

P2C_COLD void p2c_write_char_slowly(p2c_file *f, unsigned char c);

static inline void p2c_write_char(p2c_file *f, unsigned char c)
{
    p2c_stream *s = f->stream;
    if (s && s->next < s->write_end) {
        unsigned char *room = s->next;
        *room = c;
        s->next = room + 1;
    } else {
        p2c_write_char_slowly(f, c);
    }
}

static inline void p2c_writeln(p2c_file *f)
{
    p2c_write_chars(f, "\n", 1);
}

/* Writes c `count` times; not at all if that is not positive. */
void p2c_write_repeated(p2c_file *f, unsigned char c, int64_t count);

/* c:width */
void p2c_write_char_field(p2c_file *f, unsigned char c, int64_t width);

/* string:width, cut short if the field is narrower. */
void p2c_write_field(p2c_file *f, const void *chars, size_t count, int64_t width);

/* The same for a C string. */
void p2c_write_text_field(p2c_file *f, const void *text, int64_t width);

/* Characters at the right of a field, never cut short. */
void p2c_write_padded(p2c_file *f, const void *chars, size_t count, int64_t width);

/* `true` or `false`, cut short if the field is narrower. */
void p2c_write_bool(p2c_file *f, bool value, int64_t width);

void p2c_write_int(p2c_file *f, int64_t value, int64_t width);

/* x:width, in floating-point form. */
void p2c_write_real(p2c_file *f, double x, int64_t width);

/* x:width:places. With no places there is no point; with fewer, the form is floating-point. */
void p2c_write_fixed(p2c_file *f, double x, int64_t width, int64_t places);

/* put, for a text file. */
void p2c_put_text(p2c_file *f);

/* Ends the line if one is begun, and writes a form feed. */
void p2c_page(p2c_file *f);

/* Hands what was written to the system; does nothing to a file that is not being written. */
void p2c_flush(p2c_file *f);

#endif
