#include "decimal.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

/* Long arithmetic works on 32-bit limbs, lowest first, and yields nine digits at a time. */
enum { P2C_LIMBS = 36, P2C_BILLION = 1000000000 };

static inline void p2c_format_pair(char *to, uint32_t value)
{
    static const char pairs[] =
        "00010203040506070809101112131415161718192021222324252627282930313233343536373839"
        "40414243444546474849505152535455565758596061626364656667686970717273747576777879"
        "8081828384858687888990919293949596979899";
    memcpy(to, pairs + 2 * (size_t)value, 2);
}

char *p2c_format_unsigned(char *end, uint64_t value)
{
    for (; value >= 100; value /= 100) {
        p2c_format_pair(end -= 2, (uint32_t)(value % 100));
    }
    if (value >= 10) {
        p2c_format_pair(end -= 2, (uint32_t)value);
    } else {
        *--end = (char)('0' + value);
    }
    return end;
}

static inline void p2c_format_nine(char *to, uint32_t value)
{
    uint32_t high = value / 10000, low = value % 10000;
    to[0] = (char)('0' + high / 10000);
    p2c_format_pair(to + 1, high / 100 % 100);
    p2c_format_pair(to + 3, high % 100);
    p2c_format_pair(to + 5, low / 100);
    p2c_format_pair(to + 7, low % 100);
}

/* Sets three limbs to bits * 2^shift, for a shift below 32. */
static inline void p2c_set_limbs(uint32_t *limbs, uint64_t bits, int shift)
{
    limbs[0] = (uint32_t)(bits << shift);
    limbs[1] = (uint32_t)(bits >> (32 - shift));
    limbs[2] = (uint32_t)(bits >> 32 >> (32 - shift));
}

/* Sets d to the whole number bits * 2^shift. */
static void p2c_decimal_whole(p2c_decimal *d, uint64_t bits, int shift)
{
    char text[9 * P2C_LIMBS];
    char *end = text + sizeof text, *start = end;
    uint32_t limbs[P2C_LIMBS] = { 0 };
    p2c_set_limbs(limbs + shift / 32, bits, shift % 32);
    for (int top = shift / 32 + 2; top >= 0; top -= limbs[top] == 0) {
        uint64_t rest = 0;
        for (int i = top; i >= 0; i--) {
            rest = rest << 32 | limbs[i];
            limbs[i] = (uint32_t)(rest / P2C_BILLION);
            rest %= P2C_BILLION;
        }
        p2c_format_nine(start -= 9, (uint32_t)rest);
    }
    while (start < end && *start == '0') {
        start++;
    }
    d->count = d->point = (int)(end - start);
    memcpy(d->digits, start, (size_t)d->count);
}

/* Appends the digits of the fraction bits / 2^shift, until d has more than `places` of them or
   more than `count` digits in all. */
static void p2c_decimal_fraction(p2c_decimal *d, uint64_t bits, int shift, int places, int count)
{
    uint32_t limbs[P2C_LIMBS] = { 0 };
    int low = 0, length = (shift + 31) / 32;
    p2c_set_limbs(limbs, bits, 32 * length - shift);
    while (low < length && d->count - d->point <= places && d->count <= count) {
        uint64_t carry = 0;
        for (int i = low; i < length; i++) {
            carry += (uint64_t)limbs[i] * P2C_BILLION;
            limbs[i] = (uint32_t)carry;
            carry >>= 32;
        }
        while (low < length && limbs[low] == 0) {
            low++;
        }
        char nine[18] = { 0 };
        p2c_format_nine(nine, (uint32_t)carry);
        int zeros = 0;
        while (d->count == 0 && nine[zeros] == '0') {
            zeros++;
        }
        memcpy(d->digits + d->count, nine + zeros, 9);
        d->count += 9 - zeros;
        d->point -= zeros;
    }
}

/* The same for a shift of at most 60, which leaves a word room to multiply by ten. */
static inline void p2c_decimal_short_fraction(p2c_decimal *d, uint64_t bits, int shift, int places,
                                              int count)
{
    int length = d->count, point = d->point;
    uint64_t below_point = ~(UINT64_MAX << shift);
    for (; bits > 0 && length - point <= places && length <= count; bits &= below_point) {
        bits *= 10;
        d->digits[length] = (char)('0' + (bits >> shift));
        if (length > 0 || bits >> shift > 0) {
            length++;
        } else {
            point--;
        }
    }
    d->count = length;
    d->point = point;
}

/* The digits are exact, so the first that is dropped decides. */
static void p2c_decimal_round(p2c_decimal *d, int count)
{
    if (count < d->count) {
        bool up = count >= 0 && d->digits[count] >= '5';
        d->count = count < 0 ? 0 : count;
        while (up && d->count > 0 && d->digits[d->count - 1] == '9') {
            d->count--;
        }
        if (up && d->count == 0) {
            d->digits[d->count++] = '0';
            d->point++;
        }
        if (up) {
            d->digits[d->count - 1]++;
        }
    }
    d->point = d->count > 0 ? d->point : 0;
}

/* More places, and more digits, than any double has. */
enum { P2C_ALL_DIGITS = 2000 };

/* Rounds the magnitude of x, an IEEE 754 double, to whichever limit keeps fewer digits. */
static void p2c_decimal_set(p2c_decimal *d, double x, int places, int count)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    int exponent = (int)(bits >> 52 & 0x7FF);
    bits = (bits & (UINT64_MAX >> 12)) | (uint64_t)(exponent > 0) << 52;
    int shift = 1075 - (exponent > 0 ? exponent : 1);
    if (shift <= 0) {
        p2c_decimal_whole(d, bits, -shift);
    } else if (shift <= 60) {
        uint64_t whole = bits >> shift;
        int length = 0;
        for (uint64_t power = 1; power <= whole; power *= 10) {
            length++;
        }
        p2c_format_unsigned(d->digits + (length > 0 ? length : 1), whole);
        d->count = d->point = length;
        p2c_decimal_short_fraction(d, bits - (whole << shift), shift, places, count);
    } else {
        d->count = d->point = 0;
        p2c_decimal_fraction(d, bits, shift, places, count);
    }
    p2c_decimal_round(d, d->point + places < count ? d->point + places : count);
}

void p2c_decimal_fixed(p2c_decimal *d, double x, int64_t places)
{
    p2c_decimal_set(d, x, places < P2C_ALL_DIGITS ? (int)places : P2C_ALL_DIGITS, P2C_ALL_DIGITS);
}

void p2c_decimal_significant(p2c_decimal *d, double x, int64_t count)
{
    p2c_decimal_set(d, x, P2C_ALL_DIGITS, count < P2C_ALL_DIGITS ? (int)count : P2C_ALL_DIGITS);
}

double p2c_decimal_value(const p2c_decimal *d, int64_t exponent)
{
    int count = d->count;
    while (count > 0 && d->digits[count - 1] == '0') {
        count--;
    }
    if (count == 0) {
        return 0;
    }
    int64_t scale = exponent + d->point - count;
#if FLT_EVAL_METHOD == 0
    /* Both operands are exact, so the only rounding is that of the result. */
    static const double powers[] = { 1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                     1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                     1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22 };
    if (count <= 15 && scale >= -22 && scale <= 22) {
        int64_t whole = 0;
        for (int i = 0; i < count; i++) {
            whole = 10 * whole + (d->digits[i] - '0');
        }
        return scale < 0 ? (double)whole / powers[-scale] : (double)whole * powers[scale];
    }
#endif
    /* With no decimal point in it, the text means the same in every locale. */
    char text[P2C_MAX_DIGITS + 24];
    char *start = text + sizeof text - 1;
    *start = '\0';
    start = p2c_format_unsigned(start, (uint64_t)(scale < 0 ? -scale : scale));
    *--start = scale < 0 ? '-' : '+';
    *--start = 'e';
    return strtod(memcpy(start - count, d->digits, (size_t)count), NULL);
}
