/* Variables as raw bytes: casts, Move and FillChar, and the stored forms of the real types. */

#ifndef P2C_TURBO_BYTES_H
#define P2C_TURBO_BYTES_H

#include "../../core/base.h"

#include <string.h>

/* The variable of type T at an address, whatever its alignment and whatever else is stored there.
   An array type needs a typedef name. */
#if defined __GNUC__ && !defined P2C_PORTABLE
#define P2C_AS(T, address)                                                                         \
    (((struct __attribute__((packed, may_alias)) { T value; } *)(address))->value)
#else
#define P2C_AS(T, address) (*(T *)(void *)(address))
#endif

/* The address of a part of such a variable. gcc would warn of a cast. */
static inline void *p2c_unaligned(const void *address)
{
    return (void *)address;
}

/* Variables that have Turbo Pascal's bytes. A Boolean is true unless it is zero. */
typedef struct {
    unsigned char bytes[6];
} p2c_real48_bytes;

typedef struct {
    unsigned char bytes[10];
} p2c_extended_bytes;

typedef struct {
    unsigned char bytes[8];
} p2c_comp_bytes;

/* The file that is kept among such bytes, of which there are more than enough. */
static inline void *p2c_file_among(const void *bytes)
{
    return (void *)(((uintptr_t)bytes + 7) & ~(uintptr_t)7);
}

/* FillChar */
static inline void p2c_fill_char(void *target, int32_t count, uint8_t value)
{
    if (count > 0) {
        memset(target, value, (size_t)count);
    }
}

/* Move */
static inline void p2c_move(const void *source, void *target, int32_t count)
{
    if (count > 0) {
        memmove(target, source, (size_t)count);
    }
}

/* UCSD's moveleft: copies byte by byte from the first, so an overlap repeats a pattern. */
void p2c_move_left(const void *source, void *target, int32_t count);

/* UCSD's moveright: the same from the last byte. */
void p2c_move_right(const void *source, void *target, int32_t count);

/* UCSD's scan(limit, = c, start), or <> c if not `equal`: the distance to the first match, or
   `limit` if there is none. A negative limit scans backwards. */
int32_t p2c_scan(int32_t limit, bool equal, unsigned char c, const void *start);

/* The Real in six bytes. */
double p2c_load_real48(const void *bytes);

/* Stores the nearest six-byte Real; a value that is too large becomes the largest. */
void p2c_store_real48(void *bytes, double value);

/* The Extended in ten bytes. */
long double p2c_load_extended(const void *bytes);

/* Stores an Extended in ten bytes. */
void p2c_store_extended(void *bytes, long double value);

/* The Comp in eight bytes. */
long double p2c_load_comp(const void *bytes);

/* Stores a Comp in eight bytes. */
void p2c_store_comp(void *bytes, long double value);

#endif
