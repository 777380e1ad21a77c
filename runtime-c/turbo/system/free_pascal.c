#include "free_pascal.h"

static bool p2c_write_std_err(p2c_stream *s, const void *bytes, size_t count)
{
    s->file = stderr;
    p2c_stream_flush(&p2c_stdout);
    return p2c_write_stdio(s, bytes, count);
}

static unsigned char p2c_no_buffer[1];

static p2c_stream p2c_std_err_stream = {
    .next = p2c_no_buffer, .read_end = p2c_no_buffer, .write_end = p2c_no_buffer,
    .buffer = p2c_no_buffer, .mode = P2C_WRITING, .path = "StdErr", .write = p2c_write_std_err
};

p2c_file p2c_std_err = {&p2c_std_err_stream, NULL, NULL};

unsigned char *p2c_upper_case(unsigned char *result, const unsigned char *s)
{
    p2c_str_assign(result, 255, s);
    for (int i = 1; i <= result[0]; i++) {
        result[i] = p2c_up_case(result[i]);
    }
    return result;
}

unsigned char *p2c_lower_case(unsigned char *result, const unsigned char *s)
{
    p2c_str_assign(result, 255, s);
    for (int i = 1; i <= result[0]; i++) {
        result[i] = p2c_low_case(result[i]);
    }
    return result;
}

unsigned char *p2c_string_of_char(unsigned char *result, unsigned char c, int32_t count)
{
    p2c_str_set_length(result, 255, count);
    memset(result + 1, c, result[0]);
    return result;
}

/* The last digits of a value, each of which stands for `bits` bits. */
static unsigned char *p2c_last_digits(unsigned char *result, uint64_t value, uint8_t digits,
                                      int bits)
{
    result[0] = digits;
    for (int i = digits; i > 0; i--, value >>= bits) {
        result[i] = (unsigned char)"0123456789ABCDEF"[value % (1u << bits)];
    }
    return result;
}

unsigned char *p2c_hex_str(unsigned char *result, int64_t value, uint8_t digits)
{
    return p2c_last_digits(result, (uint64_t)value, digits, 4);
}

unsigned char *p2c_bin_str(unsigned char *result, int64_t value, uint8_t digits)
{
    return p2c_last_digits(result, (uint64_t)value, digits, 1);
}
