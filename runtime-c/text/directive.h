/* The directives in the format of a write statement: %, then any of #, width, .places and a size,
   and then a letter. A width or a number of places may be *, for an int argument. */

#ifndef P2C_DIRECTIVE_H
#define P2C_DIRECTIVE_H

#include "../core/base.h"

#include <stdarg.h>

typedef struct {
    int width, places;
    bool has_width, has_places, has_hash;
    char size; /* 0, h, l, L, or q for ll */
    char letter;
} p2c_directive;

/* Gives whether `*format` starts with a count, and moves it past that. */
static inline bool p2c_directive_count(const char **format, va_list *arguments, int *count)
{
    const char *start = *format, *next = start;
    int number = 0;
    if (*next == '*') {
        number = va_arg(*arguments, int);
        next++;
    }
    for (; *next >= '0' && *next <= '9'; next++) {
        number = 10 * number + (*next - '0');
    }
    *count = number;
    *format = next;
    return next != start;
}

/* Reads the directive that follows a %, and gives the rest of the format. */
static inline const char *p2c_read_directive(const char *format, va_list *arguments,
                                             p2c_directive *d)
{
    d->has_hash = *format == '#';
    format += d->has_hash;
    d->has_width = p2c_directive_count(&format, arguments, &d->width);
    d->has_places = *format == '.';
    d->places = 0;
    if (d->has_places) {
        format++;
        (void)p2c_directive_count(&format, arguments, &d->places);
    }
    d->size = 0;
    if (*format == 'h' || *format == 'l' || *format == 'L') {
        d->size = *format++;
    }
    if (d->size == 'l' && *format == 'l') {
        d->size = 'q';
        format++;
    }
    d->letter = *format;
    return format + 1;
}

/* The argument of %d or %u, or of %lld. */
static inline int64_t p2c_integer_argument(const p2c_directive *d, va_list *arguments)
{
    if (d->size == 'q') {
        return va_arg(*arguments, int64_t);
    }
    return d->letter == 'u' ? (int64_t)va_arg(*arguments, unsigned) : va_arg(*arguments, int);
}

/* Where the plain text at the start of a format ends. */
static inline const char *p2c_plain_end(const char *format)
{
    while (*format && *format != '%') {
        format++;
    }
    return format;
}

static inline void p2c_fail_directive(const p2c_directive *d)
{
    p2c_fail(106, NULL, "the format of a write has the unknown letter '%c'",
             d->letter ? d->letter : '%');
}

#endif
