#include "write.h"

#include "../files/file_state.h"
#include "../numbers/decimal.h"

#include <errno.h>
#include <float.h>
#include <math.h>

void p2c_write_chars(p2c_file *f, const void *chars, size_t count)
{
    p2c_stream *s = f->stream;
    if (s && s->write_end - s->next > (ptrdiff_t)count) {
        s->next = (unsigned char *)memcpy(s->next, chars, count) + count;
    } else if (!s || s->mode != P2C_WRITING) {
        p2c_io_error(f, 105, "write", "it is not open for writing");
    } else if (!p2c_stream_write(s, chars, count)) {
        p2c_io_error(f, 101, "write", strerror(errno));
    }
}

P2C_COLD void p2c_write_char_slowly(p2c_file *f, unsigned char c)
{
    p2c_write_chars(f, &c, 1);
}

void p2c_write_repeated(p2c_file *f, unsigned char c, int64_t count)
{
    unsigned char run[32];
    for (; count > 0; count -= (int64_t)sizeof run) {
        size_t step = count < (int64_t)sizeof run ? (size_t)count : sizeof run;
        p2c_stream *s = f->stream;
        if (s && s->write_end - s->next >= (ptrdiff_t)sizeof run) {
            s->next = (unsigned char *)memset(s->next, c, sizeof run) + step;
        } else {
            p2c_write_chars(f, memset(run, c, sizeof run), step);
        }
    }
}

/* Writes the spaces that bring `count` characters up to the width. */
static inline void p2c_pad(p2c_file *f, int64_t count, int64_t width)
{
    if (width > count) {
        p2c_write_repeated(f, ' ', width - count);
    }
}

void p2c_write_padded(p2c_file *f, const void *chars, size_t count, int64_t width)
{
    p2c_pad(f, (int64_t)count, width);
    p2c_write_chars(f, chars, count);
}

void p2c_write_field(p2c_file *f, const void *chars, size_t count, int64_t width)
{
    p2c_write_padded(f, chars, width < 0 ? 0 : width < (int64_t)count ? (size_t)width : count,
                     width);
}

void p2c_write_char_field(p2c_file *f, unsigned char c, int64_t width)
{
    p2c_pad(f, 1, width);
    p2c_write_char(f, c);
}

void p2c_write_text_field(p2c_file *f, const void *text, int64_t width)
{
    p2c_write_field(f, text, strlen(text), width);
}

void p2c_write_bool(p2c_file *f, bool value, int64_t width)
{
    p2c_write_field(f, value ? "true" : "false", value ? 4 : 5, width);
}

void p2c_write_int(p2c_file *f, int64_t value, int64_t width)
{
    /* Spaces before the digits and room after them let a short field be copied at one size. */
    enum { SHORT_FIELD = 32 };
    char text[2 * SHORT_FIELD];
    char *end = (char *)memset(text, ' ', sizeof text) + SHORT_FIELD;
    char *start = p2c_format_unsigned(end, value < 0 ? 0 - (uint64_t)value : (uint64_t)value);
    if (value < 0) {
        *--start = '-';
    }
    p2c_stream *s = f->stream;
    if (width <= SHORT_FIELD && s && s->write_end - s->next >= SHORT_FIELD) {
        start = width > end - start ? end - width : start;
        s->next = (unsigned char *)memcpy(s->next, start, SHORT_FIELD) + (end - start);
    } else {
        p2c_write_padded(f, start, (size_t)(end - start), width);
    }
}

/* Writes `count` of d's digits from the one at `first`, with zeros where it has none. */
static void p2c_write_digits(p2c_file *f, const p2c_decimal *d, int first, int64_t count)
{
    p2c_stream *s = f->stream;
    unsigned char *to = s && s->write_end - s->next >= count ? s->next : NULL;
    for (int64_t i = first; i - first < count; i++) {
        unsigned char digit = i >= 0 && i < d->count ? (unsigned char)d->digits[i] : '0';
        if (to) {
            *to++ = digit;
        } else {
            p2c_write_char(f, digit);
        }
    }
    if (to) {
        s->next = to;
    }
}

/* ISO 7185 6.9.3.4.1, with three digits of exponent. */
void p2c_write_real(p2c_file *f, double x, int64_t width)
{
    if (!(fabs(x) <= DBL_MAX)) {
        p2c_write_padded(f, x > 0 ? "+Inf" : x < 0 ? "-Inf" : "Nan", x > 0 || x < 0 ? 4 : 3, width);
        return;
    }
    int64_t places = width > 9 ? width - 8 : 1;
    p2c_decimal d;
    p2c_decimal_significant(&d, x, places + 1);
    p2c_write_char(f, x < 0 ? '-' : ' ');
    p2c_write_digits(f, &d, 0, 1);
    p2c_write_char(f, '.');
    p2c_write_digits(f, &d, 1, places);
    int exponent = d.count > 0 ? d.point - 1 : 0;
    char text[] = "e+000";
    text[1] = exponent < 0 ? '-' : '+';
    p2c_format_unsigned(text + 5, (uint64_t)(exponent < 0 ? -exponent : exponent));
    p2c_write_chars(f, text, 5);
}

/* ISO 7185 6.9.3.4.2: a number that rounds to zero has no sign. */
void p2c_write_fixed(p2c_file *f, double x, int64_t width, int64_t places)
{
    if (places < 0 || !(fabs(x) <= DBL_MAX)) {
        p2c_write_real(f, x, width);
        return;
    }
    p2c_decimal d;
    p2c_decimal_fixed(&d, x, places);
    bool negative = x < 0 && d.count > 0;
    int whole_digits = d.point > 0 ? d.point : 1;
    p2c_pad(f, negative + whole_digits + (places > 0), width > places ? width - places : 0);
    if (negative) {
        p2c_write_char(f, '-');
    }
    p2c_write_digits(f, &d, d.point - whole_digits, whole_digits);
    if (places > 0) {
        p2c_write_char(f, '.');
        p2c_write_digits(f, &d, d.point, places);
    }
}

void p2c_put_text(p2c_file *f)
{
    p2c_write_char(f, p2c_in_mode(f, P2C_WRITING)->letter);
}

void p2c_page(p2c_file *f)
{
    const p2c_stream *s = p2c_in_mode(f, P2C_WRITING);
    if (s->next > s->buffer ? s->next[-1] != '\n' : s->midline) {
        p2c_writeln(f);
    }
    p2c_write_char(f, '\f');
}

void p2c_flush(p2c_file *f)
{
    if (f->stream && !p2c_stream_flush(f->stream)) {
        p2c_io_error(f, 101, "write", strerror(errno));
    }
}
