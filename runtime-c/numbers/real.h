/* Real arithmetic (ISO 7185 6.6.6.2, 6.6.6.3). Routines that take `where` check their operands. */

#ifndef P2C_REAL_H
#define P2C_REAL_H

#include "../core/base.h"

#include <float.h>
#include <math.h>
#include <string.h>

/* A result, which must not have overflowed. */
static inline double p2c_finite(double x, const char *where)
{
    if (!(fabs(x) <= DBL_MAX)) {
        p2c_fail(205, where, "real overflow");
    }
    return x;
}

static inline double p2c_divide(double x, double y, const char *where)
{
    if (y == 0) {
        p2c_fail(200, where, "division by zero: %.15g / 0", x);
    }
    return x / y;
}

/* x * x, with x evaluated once. */
static inline double p2c_sqr_real(double x)
{
    return x * x;
}

static inline double p2c_sqrt(double x, const char *where)
{
    if (x < 0) {
        p2c_fail(207, where, "sqrt of %.15g, which is negative", x);
    }
    return sqrt(x);
}

static inline double p2c_ln(double x, const char *where)
{
    if (x <= 0) {
        p2c_fail(207, where, "ln of %.15g, which is not positive", x);
    }
    return log(x);
}

/* sqrt and ln, for a program that passes them as arguments. */

static inline double p2c_sqrt_function(double x)
{
    return p2c_sqrt(x, NULL);
}

static inline double p2c_ln_function(double x)
{
    return p2c_ln(x, NULL);
}

/* The nearest integer, with halves away from zero; unchecked. Adding 0.5 would be inexact. */
static inline int64_t p2c_nearest(double x)
{
    int64_t whole = (int64_t)x;
    double fraction = x - (double)whole;
    return whole + (fraction >= 0.5) - (fraction <= -0.5);
}

static inline int32_t p2c_trunc(double x, const char *where)
{
    if (!(x > -2147483649.0 && x < 2147483648.0)) {
        p2c_fail(207, where, "trunc of %.15g is outside the range of integer", x);
    }
    return (int32_t)x;
}

static inline int32_t p2c_round(double x, const char *where)
{
    if (!(x > -2147483648.5 && x < 2147483647.5)) {
        p2c_fail(207, where, "round of %.15g is outside the range of integer", x);
    }
    return (int32_t)p2c_nearest(x);
}

static inline int64_t p2c_trunc64(double x, const char *where)
{
    if (!(x >= -0x1p63 && x < 0x1p63)) {
        p2c_fail(207, where, "trunc of %.15g is outside the range of integer", x);
    }
    return (int64_t)x;
}

static inline int64_t p2c_round64(double x, const char *where)
{
    if (!(x >= -0x1p63 && x < 0x1p63)) {
        p2c_fail(207, where, "round of %.15g is outside the range of integer", x);
    }
    return p2c_nearest(x);
}

#endif
