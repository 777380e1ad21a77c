#include "read.h"

#include "../files/file_state.h"
#include "../numbers/decimal.h"

#include <float.h>
#include <stdio.h>

/* The stream of f, which must have a character at `next`. */
static p2c_stream *p2c_before_end(p2c_file *f)
{
    p2c_stream *s = f->stream;
    if (!(s && s->next < s->read_end) && !p2c_fill_lines(f)) {
        p2c_io_error(f, 100, "read", "it is at its end");
    }
    return f->stream;
}

bool p2c_eoln_slowly(p2c_file *f)
{
    if (!p2c_fill_lines(f)) {
        p2c_io_error(f, 100, "test eoln of", "it is at its end");
    }
    return *f->stream->next == '\n';
}

unsigned char *p2c_text_buffer_slowly(p2c_file *f)
{
    p2c_stream *s = f->stream;
    if (!s) {
        p2c_io_error(f, 103, "use the buffer of", "it is not open");
    }
    return s->mode == P2C_READING && p2c_fill_lines(f) && *s->next != '\n' ? s->next : &s->letter;
}

unsigned char p2c_read_char_slowly(p2c_file *f)
{
    p2c_stream *s = p2c_before_end(f);
    unsigned char c = *s->next++;
    if (c == '\n') {
        c = s->letter;
        s->letter = ' ';
    }
    return c;
}

void p2c_readln(p2c_file *f)
{
    for (;;) {
        p2c_stream *s = p2c_before_end(f);
        size_t ready = (size_t)(s->read_end - s->next);
        unsigned char *line_end = *s->next == '\n' ? s->next : memchr(s->next, '\n', ready);
        if (line_end) {
            s->next = line_end + 1;
            s->letter = ' ';
            return;
        }
        s->next = s->read_end;
    }
}

/* Moves past the present character, which is not a line end, and gives the next. */
static inline int p2c_advance(p2c_file *f, p2c_stream *s)
{
    return ++s->next < s->read_end || p2c_fill_lines(f) ? *s->next : '\n';
}

static inline bool p2c_is_digit(int c)
{
    return c >= '0' && c <= '9';
}

static P2C_NORETURN void p2c_fail_digit(const p2c_file *f, int c)
{
    char cause[48] = "expected a digit, found the end of the line";
    if (c >= ' ' && c <= '~') {
        snprintf(cause, sizeof cause, "expected a digit, found '%c'", c);
    } else if (c != '\n') {
        snprintf(cause, sizeof cause, "expected a digit, found chr(%d)", c);
    }
    p2c_io_error(f, 106, "read a number from", cause);
}

/* Moves past an optional sign to the digit that must follow, and tells whether it was a minus. */
static inline bool p2c_read_sign(p2c_file *f, p2c_stream *s)
{
    int c = *s->next;
    bool negative = c == '-';
    if (negative || c == '+') {
        c = p2c_advance(f, s);
    }
    if (!p2c_is_digit(c)) {
        p2c_fail_digit(f, c);
    }
    return negative;
}

/* Moves past spaces, line ends, tabs and page breaks. */
static inline p2c_stream *p2c_skip_blanks(p2c_file *f)
{
    for (;;) {
        p2c_stream *s = p2c_before_end(f);
        unsigned char *at = s->next;
        while (at < s->read_end && (*at == ' ' || (*at >= '\t' && *at <= '\r'))) {
            at++;
        }
        s->next = at;
        if (at < s->read_end) {
            return s;
        }
    }
}

/* The value of the digits at `next`; UINT64_MAX if that is past any signed integer. */
static inline uint64_t p2c_read_digits(p2c_file *f, p2c_stream *s)
{
    uint64_t value = 0;
    do {
        unsigned char *at = s->next;
        for (const unsigned char *end = s->read_end; at < end && p2c_is_digit(*at); at++) {
            value = value <= INT64_MAX / 10 ? 10 * value + (uint64_t)(*at - '0') : UINT64_MAX;
        }
        s->next = at;
    } while (s->next == s->read_end && p2c_fill_lines(f));
    return value;
}

int64_t p2c_read_range(p2c_file *f, int64_t lo, int64_t hi)
{
    p2c_stream *s = p2c_skip_blanks(f);
    bool negative = p2c_read_sign(f, s);
    uint64_t size = p2c_read_digits(f, s);
    if (size > (uint64_t)INT64_MAX + negative) {
        p2c_io_error(f, 106, "read a number from", "it is too large for an integer");
    }
    int64_t value = negative && size > 0 ? -(int64_t)(size - 1) - 1 : (int64_t)size;
    if (value < lo || value > hi) {
        char cause[80];
        snprintf(cause, sizeof cause, "%lld is outside %lld..%lld", (long long)value, (long long)lo,
                 (long long)hi);
        p2c_io_error(f, 201, "read a number from", cause);
    }
    return value;
}

/* Appends the digits at `next`, and gives the character after them. */
static inline int p2c_read_mantissa(p2c_file *f, p2c_decimal *restrict d, bool after_point)
{
    p2c_stream *s = f->stream;
    do {
        unsigned char *at = s->next;
        for (const unsigned char *end = s->read_end; at < end && p2c_is_digit(*at); at++) {
            p2c_decimal_append(d, *at, after_point);
        }
        s->next = at;
    } while (s->next == s->read_end && p2c_fill_lines(f));
    return s->next < s->read_end ? *s->next : '\n';
}

double p2c_read_real(p2c_file *f)
{
    p2c_stream *s = p2c_skip_blanks(f);
    bool negative = p2c_read_sign(f, s);
    p2c_decimal d;
    d.count = d.point = 0;
    int c = p2c_read_mantissa(f, &d, false);
    if (c == '.') {
        c = p2c_advance(f, s);
        if (!p2c_is_digit(c)) {
            p2c_fail_digit(f, c);
        }
        c = p2c_read_mantissa(f, &d, true);
    }
    int64_t exponent = 0;
    if (c == 'e' || c == 'E') {
        p2c_advance(f, s);
        int sign = p2c_read_sign(f, s) ? -1 : 1;
        uint64_t size = p2c_read_digits(f, s);
        exponent = sign * (int64_t)(size < INT32_MAX ? size : INT32_MAX);
    }
    double x = p2c_decimal_value(&d, exponent);
    if (x > DBL_MAX) {
        p2c_io_error(f, 205, "read a number from", "it is too large for a real");
    }
    return negative ? -x : x;
}

void p2c_read_chars(p2c_file *f, void *chars, size_t count)
{
    unsigned char *to = chars;
    for (size_t i = 0; i < count; i++) {
        to[i] = p2c_eoln(f) ? ' ' : p2c_read_char(f);
    }
}
