#include "val.h"

#include "../../numbers/decimal.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

/* The character at an index, or 0 past the end. */
static int p2c_val_at(const unsigned char *s, int index)
{
    return index <= s[0] ? s[index] : 0;
}

/* Skips blanks and a sign, and gives the next index. */
static int p2c_val_sign(const unsigned char *s, bool *negative)
{
    int i = 1;
    while (p2c_val_at(s, i) == ' ' || p2c_val_at(s, i) == '\t') {
        i++;
    }
    *negative = p2c_val_at(s, i) == '-';
    return i + (*negative || p2c_val_at(s, i) == '+');
}

static unsigned p2c_val_base(const unsigned char *s, int *index)
{
    int c = p2c_val_at(s, *index);
    if (c == '0' && (p2c_val_at(s, *index + 1) | 0x20) == 'x') {
        *index += 2;
        return 16;
    }
    unsigned base = c == '$' ? 16 : c == '&' ? 8 : c == '%' ? 2 : 10;
    *index += base != 10;
    return base;
}

/* The value of a hexadecimal digit, or 16. */
static unsigned p2c_val_digit(unsigned c)
{
    unsigned letter = (c | 0x20) - 'a';
    return c - '0' < 10 ? c - '0' : letter < 6 ? letter + 10 : 16;
}

/* The digits from index i on, whose value may reach `limit`. */
static uint64_t p2c_val_in_base(const unsigned char *s, int i, unsigned base, uint64_t limit,
                                int *code)
{
    uint64_t value = 0;
    *code = i > s[0] ? i : 0;
    for (; i <= s[0]; i++) {
        unsigned digit = p2c_val_digit(s[i]);
        if (digit >= base || (value >> 26 && value > (limit - digit) / base)) {
            *code = i;
            return 0;
        }
        value = value * base + digit;
    }
    return value;
}

/* The number from index i on. A decimal one may reach `limit`; the others fill 64 bits. */
static uint64_t p2c_val_digits(const unsigned char *s, int i, uint64_t limit, int *code)
{
    unsigned base = p2c_val_base(s, &i);
    return p2c_val_in_base(s, i, base, base == 10 ? limit : UINT64_MAX, code);
}

/* The value of the usual string, which has a few decimal digits and nothing else; or -1. */
static inline int64_t p2c_val_plain(const unsigned char *s)
{
    int64_t value = s[0] >= 1 && s[0] <= 18 ? 0 : -1;
    for (int i = 1; i <= s[0] && value >= 0; i++) {
        unsigned digit = s[i] - (unsigned)'0';
        value = digit < 10 ? value * 10 + digit : -1;
    }
    return value;
}

int32_t p2c_val_long(const unsigned char *s, int *code)
{
    int64_t plain = p2c_val_plain(s);
    if (plain >= 0 && plain <= INT32_MAX) {
        *code = 0;
        return (int32_t)plain;
    }
    int i = 1;
    while (p2c_val_at(s, i) == ' ') {
        i++;
    }
    bool negative = p2c_val_at(s, i) == '-';
    i += negative || p2c_val_at(s, i) == '+';
    uint64_t magnitude = p2c_val_at(s, i) == '$' ? p2c_val_in_base(s, i + 1, 16, UINT32_MAX, code)
                                                 : p2c_val_in_base(s, i, 10, INT32_MAX, code);
    return (int32_t)(uint32_t)(negative ? 0 - magnitude : magnitude);
}

int64_t p2c_val_int(const unsigned char *s, int *code)
{
    int64_t plain = p2c_val_plain(s);
    if (plain >= 0) {
        *code = 0;
        return plain;
    }
    bool negative;
    int i = p2c_val_sign(s, &negative);
    uint64_t magnitude = p2c_val_digits(s, i, (uint64_t)INT64_MAX + negative, code);
    return (int64_t)(negative ? 0 - magnitude : magnitude);
}

uint64_t p2c_val_unsigned(const unsigned char *s, int *code)
{
    bool negative;
    int i = p2c_val_sign(s, &negative);
    if (negative) {
        *code = i;
        return 0;
    }
    return p2c_val_digits(s, i, UINT64_MAX, code);
}

static bool p2c_val_has_digit(const unsigned char *s, int index)
{
    return index <= s[0] && s[index] >= '0' && s[index] <= '9';
}

/* Takes a real apart, and gives Val's code. */
static int p2c_val_parts(const unsigned char *s, bool *negative, p2c_decimal *d, int *exponent)
{
    int i = p2c_val_sign(s, negative), first = i;
    d->count = d->point = *exponent = 0;
    for (; p2c_val_has_digit(s, i); i++) {
        p2c_decimal_append(d, s[i], false);
    }
    if (p2c_val_at(s, i) == '.') {
        for (i++; p2c_val_has_digit(s, i); i++) {
            p2c_decimal_append(d, s[i], true);
        }
    }
    if (i == first) {
        return i;
    }
    if ((p2c_val_at(s, i) | 0x20) == 'e') {
        int sign = p2c_val_at(s, ++i);
        i += sign == '+' || sign == '-';
        if (!p2c_val_has_digit(s, i)) {
            return i;
        }
        for (; p2c_val_has_digit(s, i); i++) {
            *exponent = *exponent < 100000 ? *exponent * 10 + s[i] - '0' : *exponent;
        }
        *exponent = sign == '-' ? -*exponent : *exponent;
    }
    return i <= s[0] ? i : 0;
}

double p2c_val_real(const unsigned char *s, int *code)
{
    bool negative;
    p2c_decimal d;
    int exponent;
    *code = p2c_val_parts(s, &negative, &d, &exponent);
    double x = *code ? 0 : p2c_decimal_value(&d, exponent);
    *code = x > DBL_MAX ? s[0] : *code;
    return *code ? 0 : negative ? -x : x;
}

double p2c_val_real48(const unsigned char *s, int *code)
{
    bool negative;
    p2c_decimal d;
    int exponent;
    *code = p2c_val_parts(s, &negative, &d, &exponent);
    double x = *code ? 0 : p2c_decimal_value(&d, exponent);
    if (*code == 0 && (x >= 0x1.ffffffffffp126 || abs(exponent) > 99)) {
        *code = s[0] + 1;
    }
    return *code || x < 0x1p-128 ? 0 : negative ? -x : x;
}

long double p2c_val_extended(const unsigned char *s, int *code)
{
    bool negative;
    p2c_decimal d;
    int exponent;
    char text[280]; /* without a point, which depends on the locale */
    *code = p2c_val_parts(s, &negative, &d, &exponent);
    snprintf(text, sizeof text, "0%.*se%d", d.count & 255, d.digits, d.point - d.count + exponent);
    long double x = *code ? 0 : strtold(text, NULL);
    *code = x > LDBL_MAX ? s[0] : *code;
    return *code ? 0 : negative ? -x : x;
}

int32_t p2c_turbo3_val_int(const unsigned char *s, int *code, int32_t old)
{
    bool negative = p2c_val_at(s, 1) == '-';
    int i = 1 + (negative || p2c_val_at(s, 1) == '+');
    unsigned base = p2c_val_at(s, i) == '$' ? 16 : 10, value = 0;
    for (i += base == 16; i <= s[0] && p2c_val_digit(s[i]) < base; i++) {
        value = value * base + p2c_val_digit(s[i]);
        if (value > UINT16_MAX) {
            *code = i;
            return old;
        }
    }
    bool is_too_large = base == 10 && value > 0x7FFFu + negative;
    *code = i <= s[0] || is_too_large ? i : 0;
    return s[0] == 0 || is_too_large ? old : (int16_t)(negative ? 0 - value : value);
}

double p2c_turbo3_val_real(const unsigned char *s, int *code, double old)
{
    if (s[0] == 0 || s[1] == ' ') {
        *code = s[0] != 0;
        return s[0] == 0 ? old : 0;
    }
    double x = p2c_val_real48(s, code);
    if (*code == 0) {
        return x;
    }
    p2c_string start;
    int rest;
    memcpy(start, s, (size_t)*code);
    start[0] = (unsigned char)(*code - 1);
    x = p2c_val_real48(start, &rest);
    return rest != 0 && *code > 2 ? old : x;
}
