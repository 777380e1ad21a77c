/* Integer arithmetic (ISO 7185 6.7.2.2). Routines that take `where` check their operands. */

#ifndef P2C_INTEGER_H
#define P2C_INTEGER_H

#include "../core/base.h"

/* Stops because `a operation b` does not fit its type. */
P2C_NORETURN void p2c_fail_overflow(int64_t a, const char *operation, int64_t b, const char *where);

/* The result of arithmetic done in a wider type, which must fit in lo..hi. */
static inline int64_t p2c_fit(int64_t result, int64_t lo, int64_t hi, const char *where)
{
    if (result < lo || result > hi) {
        p2c_fail(215, where, "integer overflow: %lld is outside %lld..%lld", (long long)result,
                 (long long)lo, (long long)hi);
    }
    return result;
}

/* The result of arithmetic done in a wider type, which must fit 32 bits. */
static inline int32_t p2c_int(int64_t result, const char *where)
{
    return (int32_t)p2c_fit(result, INT32_MIN, INT32_MAX, where);
}

/* The result of arithmetic done in a wider type, which must fit 16 bits. */
static inline int16_t p2c_int16(int64_t result, const char *where)
{
    return (int16_t)p2c_fit(result, INT16_MIN, INT16_MAX, where);
}

/* The result of arithmetic done in a wider type, which must fit a Word. */
static inline uint16_t p2c_uint16(int64_t result, const char *where)
{
    return (uint16_t)p2c_fit(result, 0, UINT16_MAX, where);
}

static inline int32_t p2c_add(int32_t a, int32_t b, const char *where)
{
#ifdef P2C_BUILTINS
    int32_t result;
    if (__builtin_add_overflow(a, b, &result)) {
        p2c_fail_overflow(a, "+", b, where);
    }
    return result;
#else
    if ((int64_t)a + b < INT32_MIN || (int64_t)a + b > INT32_MAX) {
        p2c_fail_overflow(a, "+", b, where);
    }
    return a + b;
#endif
}

static inline int32_t p2c_sub(int32_t a, int32_t b, const char *where)
{
#ifdef P2C_BUILTINS
    int32_t result;
    if (__builtin_sub_overflow(a, b, &result)) {
        p2c_fail_overflow(a, "-", b, where);
    }
    return result;
#else
    if ((int64_t)a - b < INT32_MIN || (int64_t)a - b > INT32_MAX) {
        p2c_fail_overflow(a, "-", b, where);
    }
    return a - b;
#endif
}

static inline int32_t p2c_mul(int32_t a, int32_t b, const char *where)
{
#ifdef P2C_BUILTINS
    int32_t result;
    if (__builtin_mul_overflow(a, b, &result)) {
        p2c_fail_overflow(a, "*", b, where);
    }
    return result;
#else
    if ((int64_t)a * b < INT32_MIN || (int64_t)a * b > INT32_MAX) {
        p2c_fail_overflow(a, "*", b, where);
    }
    return a * b;
#endif
}

static inline int32_t p2c_neg(int32_t a, const char *where)
{
    return p2c_sub(0, a, where);
}

static inline int32_t p2c_abs(int32_t a, const char *where)
{
    return a < 0 ? p2c_neg(a, where) : a;
}

static inline int32_t p2c_sqr(int32_t a, const char *where)
{
    return p2c_mul(a, a, where);
}

/* a * a, unchecked, with `a` evaluated once. */
static inline int32_t p2c_square(int32_t a)
{
    return (int32_t)((uint32_t)a * (uint32_t)a);
}

/* A divisor, which must not be zero. */
static inline int32_t p2c_divisor(int32_t b, const char *where)
{
    if (b == 0) {
        p2c_fail(200, where, "division by zero");
    }
    return b;
}

static inline int32_t p2c_div(int32_t a, int32_t b, const char *where)
{
    if (b == 0) {
        p2c_fail(200, where, "division by zero: %lld div 0", (long long)a);
    }
    if (b == -1 && a == INT32_MIN) {
        p2c_fail_overflow(a, "div", b, where);
    }
    return a / b;
}

/* Standard Pascal's mod, which is never negative; b must be positive. */
static inline int32_t p2c_modulo(int32_t a, int32_t b)
{
    int32_t rest = a % b;
    return rest < 0 ? rest + b : rest;
}

static inline int32_t p2c_mod(int32_t a, int32_t b, const char *where)
{
    if (b <= 0) {
        p2c_fail(200, where, "%lld mod %lld: the divisor is not positive", (long long)a,
                 (long long)b);
    }
    return p2c_modulo(a, b);
}

/* Turbo Pascal's div: only a zero divisor is an error, and overflow wraps. */
static inline int32_t p2c_quotient(int32_t a, int32_t b, const char *where)
{
    return b == -1 ? (int32_t)(0 - (uint32_t)a) : a / p2c_divisor(b, where);
}

/* Turbo Pascal's mod, which has the sign of a. */
static inline int32_t p2c_remainder(int32_t a, int32_t b, const char *where)
{
    return b == -1 ? 0 : a % p2c_divisor(b, where);
}

static inline int64_t p2c_add64(int64_t a, int64_t b, const char *where)
{
#ifdef P2C_BUILTINS
    int64_t result;
    if (__builtin_add_overflow(a, b, &result)) {
        p2c_fail_overflow(a, "+", b, where);
    }
    return result;
#else
    if (b < 0 ? a < INT64_MIN - b : a > INT64_MAX - b) {
        p2c_fail_overflow(a, "+", b, where);
    }
    return a + b;
#endif
}

static inline int64_t p2c_sub64(int64_t a, int64_t b, const char *where)
{
#ifdef P2C_BUILTINS
    int64_t result;
    if (__builtin_sub_overflow(a, b, &result)) {
        p2c_fail_overflow(a, "-", b, where);
    }
    return result;
#else
    if (b < 0 ? a > INT64_MAX + b : a < INT64_MIN + b) {
        p2c_fail_overflow(a, "-", b, where);
    }
    return a - b;
#endif
}

static inline int64_t p2c_mul64(int64_t a, int64_t b, const char *where)
{
#ifdef P2C_BUILTINS
    int64_t result;
    if (__builtin_mul_overflow(a, b, &result)) {
        p2c_fail_overflow(a, "*", b, where);
    }
    return result;
#else
    if (a > 0 ? (b > 0 ? a > INT64_MAX / b : b < INT64_MIN / a)
              : (b > 0 ? a < INT64_MIN / b : a != 0 && b < INT64_MAX / a)) {
        p2c_fail_overflow(a, "*", b, where);
    }
    return a * b;
#endif
}

static inline int64_t p2c_neg64(int64_t a, const char *where)
{
    return p2c_sub64(0, a, where);
}

static inline int64_t p2c_abs64(int64_t a, const char *where)
{
    return a < 0 ? p2c_neg64(a, where) : a;
}

static inline int64_t p2c_sqr64(int64_t a, const char *where)
{
    return p2c_mul64(a, a, where);
}

/* a * a, unchecked, with `a` evaluated once. */
static inline int64_t p2c_square64(int64_t a)
{
    return (int64_t)((uint64_t)a * (uint64_t)a);
}

/* A divisor, which must not be zero. */
static inline int64_t p2c_divisor64(int64_t b, const char *where)
{
    if (b == 0) {
        p2c_fail(200, where, "division by zero");
    }
    return b;
}

static inline int64_t p2c_div64(int64_t a, int64_t b, const char *where)
{
    if (b == 0) {
        p2c_fail(200, where, "division by zero: %lld div 0", (long long)a);
    }
    if (b == -1 && a == INT64_MIN) {
        p2c_fail_overflow(a, "div", b, where);
    }
    return a / b;
}

/* Standard Pascal's mod, which is never negative; b must be positive. */
static inline int64_t p2c_modulo64(int64_t a, int64_t b)
{
    int64_t rest = a % b;
    return rest < 0 ? rest + b : rest;
}

static inline int64_t p2c_mod64(int64_t a, int64_t b, const char *where)
{
    if (b <= 0) {
        p2c_fail(200, where, "%lld mod %lld: the divisor is not positive", (long long)a,
                 (long long)b);
    }
    return p2c_modulo64(a, b);
}

/* Turbo Pascal's div: only a zero divisor is an error, and overflow wraps. */
static inline int64_t p2c_quotient64(int64_t a, int64_t b, const char *where)
{
    return b == -1 ? (int64_t)(0 - (uint64_t)a) : a / p2c_divisor64(b, where);
}

/* Turbo Pascal's mod, which has the sign of a. */
static inline int64_t p2c_remainder64(int64_t a, int64_t b, const char *where)
{
    return b == -1 ? 0 : a % p2c_divisor64(b, where);
}

#endif
