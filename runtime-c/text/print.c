#include "print.h"

#include "directive.h"

static inline void p2c_print_item(p2c_file *f, const p2c_directive *d, va_list *arguments)
{
    switch (d->letter) {
    case 'd':
    case 'u':
        p2c_write_int(f, p2c_integer_argument(d, arguments), d->width);
        break;
    case 'f':
        p2c_write_fixed(f, va_arg(*arguments, double), d->width, d->has_places ? d->places : 6);
        break;
    case 'e':
        p2c_write_real(f, va_arg(*arguments, double), d->has_width ? d->width : 24);
        break;
    case 'c':
        p2c_write_char_field(f, (unsigned char)va_arg(*arguments, int), d->width);
        break;
    case 'B': {
        bool truth = va_arg(*arguments, int) != 0;
        p2c_write_bool(f, truth, d->has_width ? d->width : 5 - truth);
        break;
    }
    case 's': {
        const char *chars = va_arg(*arguments, const char *);
        size_t count = d->has_places ? (size_t)d->places : strlen(chars);
        p2c_write_field(f, chars, count, d->has_width ? d->width : (int64_t)count);
        break;
    }
    case '%':
        p2c_write_char(f, '%');
        break;
    default:
        p2c_fail_directive(d);
    }
}

static void p2c_print_items(p2c_file *f, const char *format, va_list *arguments)
{
    while (*format) {
        if (*format == '%') {
            p2c_directive d;
            format = p2c_read_directive(format + 1, arguments, &d);
            p2c_print_item(f, &d, arguments);
        } else if (format[1] == 0 || format[1] == '%') {
            p2c_write_char(f, (unsigned char)*format++);
        } else {
            const char *start = format;
            format = p2c_plain_end(start);
            p2c_write_chars(f, start, (size_t)(format - start));
        }
    }
}

void p2c_printf(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_print_items(&output, format, &arguments);
    va_end(arguments);
}

void p2c_fprintf(p2c_file *f, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    p2c_print_items(f, format, &arguments);
    va_end(arguments);
}
