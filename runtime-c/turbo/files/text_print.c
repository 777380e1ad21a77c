#include "text_print.h"

#include "../../text/directive.h"

/* Writes x:width:places. Each family of functions has one, so a program gets only its own. */
typedef void p2c_real_printer(p2c_file *f, const p2c_directive *d, long double x, int width,
                              int places);

static inline void p2c_tp_print_item(p2c_file *f, p2c_real_printer *print_real,
                                     const p2c_directive *d, va_list *arguments)
{
    switch (d->letter) {
    case 'u':
    case 'd':
        if (d->letter == 'u' && d->size == 'q') {
            p2c_tp_write_unsigned(f, va_arg(*arguments, uint64_t), d->width);
        } else {
            p2c_tp_write_int(f, p2c_integer_argument(d, arguments), d->width);
        }
        break;
    case 'e':
    case 'f': {
        long double x = d->size == 'L' ? va_arg(*arguments, long double) : va_arg(*arguments, double);
        int places = d->letter == 'e' ? P2C_NO_PLACES : d->has_places ? d->places : 6;
        print_real(f, d, x, d->has_width ? d->width : d->letter == 'e' ? P2C_NO_WIDTH : 0, places);
        break;
    }
    case 'c':
        p2c_tp_write_char_field(f, (unsigned char)va_arg(*arguments, int), d->width);
        break;
    case 'B':
        p2c_tp_write_bool(f, va_arg(*arguments, int) != 0, d->width);
        break;
    case 'P':
        p2c_tp_write_str_field(f, va_arg(*arguments, const unsigned char *), d->width);
        break;
    case 's':
        if (d->has_places) {
            const char *chars = va_arg(*arguments, const char *);
            p2c_tp_write_chars_field(f, chars, (size_t)d->places, d->width);
        } else {
            p2c_tp_write_text_field(f, va_arg(*arguments, const char *), d->width);
        }
        break;
    case '%':
        p2c_tp_write_char(f, '%');
        break;
    default:
        p2c_fail_directive(d);
    }
}

static void p2c_tp_print_items(p2c_file *f, p2c_real_printer *print_real, const char *format,
                               va_list *arguments)
{
    while (*format) {
        if (*format == '%') {
            p2c_directive d;
            format = p2c_read_directive(format + 1, arguments, &d);
            p2c_tp_print_item(f, print_real, &d, arguments);
        } else if (format[1] == 0 || format[1] == '%') {
            p2c_tp_write_char(f, (unsigned char)*format++);
        } else {
            const char *start = format;
            format = p2c_plain_end(start);
            p2c_tp_write_chars(f, start, (size_t)(format - start));
        }
    }
}

static void p2c_print_native(p2c_file *f, const p2c_directive *d, long double x, int width,
                             int places)
{
    p2c_real_type type = d->size == 'h'   ? P2C_SINGLE
                         : d->size == 'l' ? P2C_DOUBLE
                         : d->size == 'L' ? P2C_EXTENDED
                                          : P2C_REAL;
    p2c_tp_write_float(f, type, type == P2C_REAL && !d->has_hash && x == 0 ? 0 : x, width, places);
}

void p2c_tp_printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_tp_print_items(&output, p2c_print_native, format, &arguments);
    va_end(arguments);
}

void p2c_tp_fprintf(p2c_file *f, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_tp_print_items(f, p2c_print_native, format, &arguments);
    va_end(arguments);
}

static void p2c_print_real48(p2c_file *f, const p2c_directive *d, long double x, int width,
                             int places)
{
    (void)d;
    p2c_tp_write_turbo(f, P2C_REAL48, x, width, places);
}

void p2c_tp48_printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_tp_print_items(&output, p2c_print_real48, format, &arguments);
    va_end(arguments);
}

void p2c_tp48_fprintf(p2c_file *f, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_tp_print_items(f, p2c_print_real48, format, &arguments);
    va_end(arguments);
}

static void p2c_print_8087(p2c_file *f, const p2c_directive *d, long double x, int width,
                           int places)
{
    (void)d;
    p2c_tp_write_turbo(f, P2C_8087, x, width, places);
}

void p2c_tp87_printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_tp_print_items(&output, p2c_print_8087, format, &arguments);
    va_end(arguments);
}

void p2c_tp87_fprintf(p2c_file *f, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_tp_print_items(f, p2c_print_8087, format, &arguments);
    va_end(arguments);
}

static void p2c_print_turbo3(p2c_file *f, const p2c_directive *d, long double x, int width,
                             int places)
{
    (void)d;
    p2c_tp_write_turbo(f, P2C_TURBO3, x, width, places);
}

void p2c_tp3_printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_tp_print_items(&output, p2c_print_turbo3, format, &arguments);
    va_end(arguments);
}

void p2c_tp3_fprintf(p2c_file *f, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_tp_print_items(f, p2c_print_turbo3, format, &arguments);
    va_end(arguments);
}
