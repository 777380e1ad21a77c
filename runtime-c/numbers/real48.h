/* Arithmetic with the 40 binary digits of Turbo Pascal's Real. Version 3 cuts off the digits that
   later versions round. */

#ifndef P2C_REAL48_H
#define P2C_REAL48_H

#include "real.h"

#include <stdlib.h>

/* Gives a number that has 40 binary digits. */
typedef double p2c_shortener(double x);

static inline uint64_t p2c_double_bits(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

/* The number with these bits, cut off after so many binary digits: from 1 to 53. */
static inline double p2c_leading_digits(uint64_t bits, int count)
{
    double x;
    bits = bits >> (53 - count) << (53 - count);
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* The nearest, with halves away from zero. */
static inline double p2c_nearest48(double x)
{
    return p2c_leading_digits(p2c_double_bits(x) + 0x1000, 40);
}

/* The next toward zero. */
static inline double p2c_cut48(double x)
{
    return p2c_leading_digits(p2c_double_bits(x), 40);
}

/* A result, as six bytes hold it. */
static inline double p2c_real48(double x, const char *where)
{
    double rounded = p2c_nearest48(x);
    if (!(fabs(rounded) < 0x1p127)) {
        p2c_fail(205, where, "real overflow: %.15g is too large for six bytes", x);
    }
    return fabs(rounded) < 0x1p-128 ? 0 : rounded;
}

/* The same in version 3. */
static inline double p2c_real48_cut(double x, const char *where)
{
    return p2c_real48(p2c_cut48(x), where);
}

/* The sum in a register of `digits` places. An operand that lies 40 places lower is ignored. */
static inline double p2c_aligned_sum(double x, double y, int digits)
{
    bool is_x_larger = fabs(x) > fabs(y);
    double larger = is_x_larger ? x : y;
    uint64_t smaller = p2c_double_bits(is_x_larger ? y : x);
    int gap = (int)(p2c_double_bits(larger) >> 52 & 0x7FF) - (int)(smaller >> 52 & 0x7FF);
    return gap >= 40 || gap < 0 ? larger : larger + p2c_leading_digits(smaller, digits - gap);
}

static inline double p2c_sum48(double x, double y, const char *where)
{
    return p2c_real48(p2c_aligned_sum(x, y, 48), where);
}

static inline double p2c_sum48_cut(double x, double y, const char *where)
{
    return p2c_real48_cut(p2c_aligned_sum(x, y, 40), where);
}

/* With a factor of at most 16 digits, the product of the two lowest bytes is left out. */
static inline double p2c_product48(double x, double y, const char *where)
{
    bool is_y_short = p2c_leading_digits(p2c_double_bits(y), 16) == y;
    double whole = is_y_short ? x : y, factor = is_y_short ? y : x;
    if (p2c_leading_digits(p2c_double_bits(factor), 16) != factor) {
        return p2c_real48(x * y, where);
    }
    double head = p2c_leading_digits(p2c_double_bits(whole), 32);
    double rest = (whole - head) * p2c_leading_digits(p2c_double_bits(factor), 8);
    return p2c_real48(head * factor + rest, where);
}

/* Newton's method in six bytes, whose last digit is often not that of the true root. */
static inline double p2c_newton48(double x, p2c_shortener *shorten, const char *where)
{
    if (!(x > 0 && x < 0x1p127)) {
        return p2c_sqrt(x, where);
    }
    int exponent;
    double fraction = frexp(x, &exponent), before;
    exponent = (exponent - abs(exponent) % 2) / 2;
    double root = ldexp(fraction, exponent), enough = ldexp(1, exponent - 21);
    do {
        before = root;
        root = shorten(shorten(x / root) + root) / 2;
    } while (fabs(root - before) >= enough);
    return root;
}

static inline double p2c_sqrt48(double x, const char *where)
{
    return p2c_newton48(x, p2c_nearest48, where);
}

static inline double p2c_sqrt48_cut(double x, const char *where)
{
    return p2c_newton48(x, p2c_cut48, where);
}

#endif
