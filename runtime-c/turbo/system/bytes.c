#include "bytes.h"

#include <math.h>

void p2c_move_left(const void *source, void *target, int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        ((unsigned char *)target)[i] = ((const unsigned char *)source)[i];
    }
}

void p2c_move_right(const void *source, void *target, int32_t count)
{
    for (int32_t i = count; i > 0; i--) {
        ((unsigned char *)target)[i - 1] = ((const unsigned char *)source)[i - 1];
    }
}

int32_t p2c_scan(int32_t limit, bool equal, unsigned char c, const void *start)
{
    int32_t distance = 0;
    while (distance != limit && (((const unsigned char *)start)[distance] == c) != equal) {
        distance += limit < 0 ? -1 : 1;
    }
    return distance;
}

static uint64_t p2c_load_little(const void *bytes, int count)
{
    uint64_t value = 0;
    while (count > 0) {
        value = value << 8 | ((const unsigned char *)bytes)[--count];
    }
    return value;
}

static void p2c_store_little(void *bytes, int count, uint64_t value)
{
    for (int i = 0; i < count; i++, value >>= 8) {
        ((unsigned char *)bytes)[i] = (unsigned char)value;
    }
}

/* From the lowest bit, a Real has an exponent of 8 bits with a bias of 129, which is 0 for zero,
   39 bits of fraction and the sign. A double has 52 bits of fraction and a bias of 1023. */
double p2c_load_real48(const void *bytes)
{
    uint64_t real = p2c_load_little(bytes, 6), exponent = real & 255;
    uint64_t fraction = real >> 8 & ((UINT64_C(1) << 39) - 1);
    uint64_t bits = real >> 47 << 63 | (exponent + 1023 - 129) << 52 | fraction << 13;
    double value;
    memcpy(&value, &bits, sizeof value);
    return exponent == 0 ? 0 : value;
}

void p2c_store_real48(void *bytes, double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    uint64_t rounded = ((bits << 1 >> 1) + (1 << 12)) >> 13; /* a carry enters the exponent */
    int exponent = (int)(rounded >> 39) - 1023 + 129;
    uint64_t sign = UINT64_C(1) << 47;
    uint64_t magnitude = exponent > 255 ? sign - 1 : (rounded << 8 | (exponent & 255)) & (sign - 1);
    p2c_store_little(bytes, 6, exponent < 1 ? 0 : (bits >> 63 ? sign : 0) | magnitude);
}

/* An Extended has 64 bits of significand, an exponent of 15 bits with a bias of 16383, and the
   sign. The host's long double may be anything. */
long double p2c_load_extended(const void *bytes)
{
    uint64_t significand = p2c_load_little(bytes, 8);
    int top = (int)p2c_load_little((const unsigned char *)bytes + 8, 2), exponent = top & 0x7FFF;
    long double value = ldexpl((long double)significand, (exponent ? exponent : 1) - 16383 - 63);
    if (exponent == 0x7FFF) {
        value = significand << 1 ? NAN : INFINITY;
    }
    return top >> 15 ? -value : value;
}

void p2c_store_extended(void *bytes, long double value)
{
    uint64_t significand = 0;
    int exponent = 0;
    if (value != value || value - value != 0) {
        significand = (uint64_t)(value != value ? 3 : 2) << 62;
        exponent = 0x7FFF;
    } else if (value != 0) {
        long double fraction = frexpl(fabsl(value), &exponent);
        exponent += 16382;
        significand = (uint64_t)ldexpl(fraction, exponent > 0 ? 64 : 63 + exponent);
        exponent = exponent > 0 ? exponent : 0;
    }
    p2c_store_little(bytes, 8, significand);
    exponent |= signbit((double)value) ? 0x8000 : 0;
    p2c_store_little((unsigned char *)bytes + 8, 2, (uint64_t)exponent);
}

long double p2c_load_comp(const void *bytes)
{
    return (long double)(int64_t)p2c_load_little(bytes, 8);
}

void p2c_store_comp(void *bytes, long double value)
{
    long double whole = rintl(value);
    int64_t integer = whole >= -0x1p63 && whole < 0x1p63 ? (int64_t)whole : INT64_MIN;
    p2c_store_little(bytes, 8, (uint64_t)integer);
}
