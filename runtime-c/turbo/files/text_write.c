#include "text_write.h"

#include "../../numbers/decimal.h"

#include <errno.h>

P2C_COLD void p2c_tp_write_slowly(p2c_file *f, const void *chars, size_t count)
{
    p2c_stream *s = f->stream;
    if (p2c_in_out_res != 0) {
        return;
    }
    if (!s || s->mode != P2C_WRITING) {
        p2c_set_io_result(s && s->mode == P2C_READING ? 105 : 103, s ? s->path : NULL);
    } else if (!p2c_stream_write(s, chars, count)) {
        if (!s->path) { /* standard output, after which no program looks at IOResult */
            p2c_io_error(&(p2c_file){s, "output", NULL}, 101, "write", strerror(errno));
        }
        p2c_set_io_result(101, s->path);
    }
}

P2C_COLD void p2c_tp_write_char_slowly(p2c_file *f, unsigned char c)
{
    p2c_tp_write_slowly(f, &c, 1);
}

void p2c_tp_write_chars_field(p2c_file *f, const void *chars, size_t count, int64_t width)
{
    static const char blanks[] = "                                                                ";
    const int64_t most = sizeof blanks - 1;
    for (int64_t rest = width > 0 ? width - (int64_t)count : 0; rest > 0; rest -= most) {
        p2c_tp_write_chars(f, blanks, (size_t)(rest < most ? rest : most));
    }
    p2c_tp_write_chars(f, chars, count);
}

void p2c_tp_write_text_field(p2c_file *f, const void *text, int64_t width)
{
    p2c_tp_write_chars_field(f, text ? text : "", text ? strlen(text) : 0, width);
}

void p2c_tp_write_str_field(p2c_file *f, const unsigned char *s, int64_t width)
{
    p2c_tp_write_chars_field(f, s + 1, s[0], width);
}

void p2c_tp_write_char_field(p2c_file *f, unsigned char c, int64_t width)
{
    p2c_tp_write_chars_field(f, &c, 1, width);
}

void p2c_tp_write_bool(p2c_file *f, bool value, int64_t width)
{
    p2c_tp_write_text_field(f, value ? "TRUE" : "FALSE", width);
}

/* The text of a number is built to end in the middle of a larger array, so that a copy of fixed
   size, which needs no call, can take it and the blanks before it. */
enum { P2C_NUMBER_ROOM = 32 };

static inline void p2c_write_number(p2c_file *f, bool negative, uint64_t magnitude, int64_t width)
{
    char text[2 * P2C_NUMBER_ROOM], *end = text + P2C_NUMBER_ROOM;
    memset(text, ' ', sizeof text);
    char *start = p2c_format_unsigned(end, magnitude);
    if (negative) {
        *--start = '-';
    }
    p2c_stream *s = f->stream;
    if (s && s->write_end - s->next > P2C_NUMBER_ROOM && width <= P2C_NUMBER_ROOM &&
        p2c_in_out_res == 0) {
        ptrdiff_t count = end - start < width ? (ptrdiff_t)width : end - start;
        s->next = (unsigned char *)memcpy(s->next, end - count, P2C_NUMBER_ROOM) + count;
    } else {
        p2c_tp_write_chars_field(f, start, (size_t)(end - start), width);
    }
}

void p2c_tp_write_int(p2c_file *f, int64_t value, int64_t width)
{
    p2c_write_number(f, value < 0, value < 0 ? 0 - (uint64_t)value : (uint64_t)value, width);
}

void p2c_tp_write_unsigned(p2c_file *f, uint64_t value, int64_t width)
{
    p2c_write_number(f, false, value, width);
}

void p2c_tp_write_float(p2c_file *f, p2c_real_type type, long double x, int64_t width,
                        int64_t places)
{
    p2c_string text;
    p2c_tp_write_str_field(f, p2c_str_float(text, type, x, width, places), width);
}

void p2c_tp_write_turbo(p2c_file *f, p2c_turbo_form form, long double x, int64_t width,
                        int64_t places)
{
    p2c_string text;
    p2c_tp_write_str_field(f, p2c_str_turbo(text, form, x, width, places), width);
}
