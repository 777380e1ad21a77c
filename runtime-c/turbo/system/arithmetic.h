/* Turbo Pascal's own arithmetic. Int is C's trunc, and Trunc is p2c_trunc64. */

#ifndef P2C_TURBO_ARITHMETIC_H
#define P2C_TURBO_ARITHMETIC_H

#include "../../numbers/real.h"

/* RandSeed */
extern int32_t p2c_rand_seed;

/* Randomize */
void p2c_randomize(void);

static inline uint32_t p2c_next_random(void)
{
    uint32_t seed = (uint32_t)p2c_rand_seed * UINT32_C(134775813) + 1;
    p2c_rand_seed = (int32_t)seed;
    return seed;
}

/* Random(range): from 0 to range - 1. A negative range counts as the Word it would have been. */
static inline int32_t p2c_random(int64_t range)
{
    uint64_t count = range < 0 ? (uint16_t)range : (uint32_t)range;
    return (int32_t)(p2c_next_random() * count >> 32);
}

/* Random: at least 0 and below 1. */
static inline double p2c_random_real(void)
{
    return p2c_next_random() / 4294967296.0;
}

/* Round: halves go to the even neighbour. */
static inline int64_t p2c_tp_round(double x, const char *where)
{
    if (!(x >= -0x1p63 && x < 0x1p63)) {
        p2c_fail(207, where, "round of %.15g is outside the range of integer", x);
    }
    return (int64_t)rint(x);
}

/* Trunc of an Extended or Comp. */
static inline int64_t p2c_trunc_extended(long double x, const char *where)
{
    if (!(x >= -0x1p63 && x < 0x1p63)) {
        p2c_fail(207, where, "%.15g is outside the range of integer", (double)x);
    }
    return (int64_t)x;
}

/* Round of an Extended or Comp. A value assigned to a Comp goes through rintl alone. */
static inline int64_t p2c_round_extended(long double x, const char *where)
{
    return p2c_trunc_extended(rintl(x), where);
}

/* Frac */
static inline double p2c_frac(double x)
{
    return x - trunc(x);
}

/* Frac of an Extended. Its Int is truncl. */
static inline long double p2c_frac_extended(long double x)
{
    return x - truncl(x);
}

/* Swap of a Word or an Integer: exchanges its bytes. */
static inline uint16_t p2c_swap(uint16_t value)
{
    return (uint16_t)(value << 8 | value >> 8);
}

/* Swap of a LongInt: exchanges its words. */
static inline uint32_t p2c_swap32(uint32_t value)
{
    return value << 16 | value >> 16;
}

#endif
