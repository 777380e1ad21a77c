/* Write and WriteLn. A field is never cut short, and no width is 0. Failures set InOutRes. */

#ifndef P2C_TURBO_TEXT_WRITE_H
#define P2C_TURBO_TEXT_WRITE_H

#include "../strings/format.h"
#include "files.h"

P2C_COLD void p2c_tp_write_slowly(p2c_file *f, const void *chars, size_t count);

/* An array of characters. */
static inline void p2c_tp_write_chars(p2c_file *f, const void *chars, size_t count)
{
    p2c_stream *s = f->stream;
    if (s && s->write_end - s->next > (ptrdiff_t)count && p2c_in_out_res == 0) {
        s->next = (unsigned char *)memmove(s->next, chars, count) + count;
    } else {
        p2c_tp_write_slowly(f, chars, count);
    }
}

/* A C literal without #0, or a PChar. */
static inline void p2c_tp_write_text(p2c_file *f, const void *text)
{
    p2c_tp_write_chars(f, text ? text : "", text ? strlen(text) : 0);
}

static inline void p2c_tp_write_str(p2c_file *f, const unsigned char *s)
{
    p2c_tp_write_chars(f, s + 1, s[0]);
}

P2C_COLD void p2c_tp_write_char_slowly(p2c_file *f, unsigned char c);

static inline void p2c_tp_write_char(p2c_file *f, unsigned char c)
{
    p2c_stream *s = f->stream;
    if (s && s->next < s->write_end && p2c_in_out_res == 0) {
        unsigned char *room = s->next;
        *room = c;
        s->next = room + 1;
    } else {
        p2c_tp_write_char_slowly(f, c);
    }
}

static inline void p2c_tp_writeln(p2c_file *f)
{
    p2c_tp_write_char(f, '\n');
}

/* chars:width */
void p2c_tp_write_chars_field(p2c_file *f, const void *chars, size_t count, int64_t width);

/* text:width */
void p2c_tp_write_text_field(p2c_file *f, const void *text, int64_t width);

/* s:width */
void p2c_tp_write_str_field(p2c_file *f, const unsigned char *s, int64_t width);

/* c:width */
void p2c_tp_write_char_field(p2c_file *f, unsigned char c, int64_t width);

/* TRUE or FALSE. */
void p2c_tp_write_bool(p2c_file *f, bool value, int64_t width);

void p2c_tp_write_int(p2c_file *f, int64_t value, int64_t width);

/* A QWord. */
void p2c_tp_write_unsigned(p2c_file *f, uint64_t value, int64_t width);

/* x:width:places, with Turbo Pascal's digits; see P2C_NO_WIDTH. */
void p2c_tp_write_turbo(p2c_file *f, p2c_turbo_form form, long double x, int64_t width,
                        int64_t places);

/* x:width:places, with Free Pascal's digits; see P2C_NO_WIDTH. */
void p2c_tp_write_float(p2c_file *f, p2c_real_type type, long double x, int64_t width,
                        int64_t places);

/* x:width, for a Real, which has no negative zero and a usual width of 17. */
static inline void p2c_tp_write_real(p2c_file *f, double x, int64_t width)
{
    p2c_tp_write_float(f, P2C_REAL, x == 0 ? 0 : x, width, P2C_NO_PLACES);
}

/* x:width:places, for a Real. */
static inline void p2c_tp_write_fixed(p2c_file *f, double x, int64_t width, int64_t places)
{
    p2c_tp_write_float(f, P2C_REAL, x == 0 ? 0 : x, width, places);
}

#endif
