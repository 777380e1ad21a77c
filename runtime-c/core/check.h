/* Run-time checks on indices, ranges, pointers and case selectors. */

#ifndef P2C_CHECK_H
#define P2C_CHECK_H

#include "base.h"

/* Stops because `value`, which is a `what`, is not in lo..hi. */
P2C_NORETURN void p2c_fail_range(const char *what, int64_t value, int64_t lo, int64_t hi,
                                 const char *where);

/* The zero-based offset of index i in an array lo..hi (ISO 7185 6.5.3.2). */
static inline ptrdiff_t p2c_index(int64_t i, int64_t lo, int64_t hi, const char *where)
{
    if (i < lo || i > hi) {
        p2c_fail_range("index", i, lo, hi, where);
    }
    return (ptrdiff_t)(i - lo);
}

/* The value, which must be in lo..hi (ISO 7185 6.4.6). */
static inline int64_t p2c_range(int64_t value, int64_t lo, int64_t hi, const char *where)
{
    if (value < lo || value > hi) {
        p2c_fail_range("value", value, lo, hi, where);
    }
    return value;
}

/* Unless first..last is empty, both must be in lo..hi (ISO 7185 6.7.1, 6.8.3.9). */
static inline void p2c_check_span(int64_t first, int64_t last, int64_t lo, int64_t hi,
                                  const char *where)
{
    if (first <= last && (first < lo || last > hi)) {
        p2c_fail_range("value", first < lo || first > hi ? first : last, lo, hi, where);
    }
}

/* value + 1, in a type that ends at `last` (ISO 7185 6.6.6.4). */
static inline int64_t p2c_succ(int64_t value, int64_t last, const char *where)
{
    if (value >= last) {
        p2c_fail(201, where, "succ of %lld, the last value of its type", (long long)value);
    }
    return value + 1;
}

/* value - 1, in a type that begins at `first` (ISO 7185 6.6.6.4). */
static inline int64_t p2c_pred(int64_t value, int64_t first, const char *where)
{
    if (value <= first) {
        p2c_fail(201, where, "pred of %lld, the first value of its type", (long long)value);
    }
    return value - 1;
}

/* The character with this code (ISO 7185 6.6.6.4). */
static inline unsigned char p2c_chr(int64_t code, const char *where)
{
    if (code < 0 || code > 255) {
        p2c_fail_range("chr argument", code, 0, 255, where);
    }
    return (unsigned char)code;
}

/* The pointer, which must not be nil (ISO 7185 6.5.4). */
static inline void *p2c_not_nil(void *pointer, const char *where)
{
    if (!pointer) {
        p2c_fail(216, where, "nil pointer dereferenced");
    }
    return pointer;
}

/* The same as p2c_not_nil, and of the pointer's own type. It is evaluated twice. */
#define P2C_NOT_NIL(pointer, where) (p2c_not_nil(pointer, where), (pointer))

/* Stops because no label of a case statement equals the selector (ISO 7185 6.8.3.5). */
P2C_NORETURN void p2c_no_case(int64_t selector, const char *where);

/* The zero-based offset of `start`, from which pack or unpack uses `count` components of an
   array lo..hi (ISO 7185 6.6.5.4). */
ptrdiff_t p2c_pack_offset(int64_t start, int64_t count, int64_t lo, int64_t hi, const char *where);

/* A bound of an array argument, which must be in its schema's lo..hi (ISO 7185 6.6.3.8). */
static inline int64_t p2c_conform(int64_t bound, int64_t lo, int64_t hi, const char *where)
{
    if (bound < lo || bound > hi) {
        p2c_fail_range("conformant array bound", bound, lo, hi, where);
    }
    return bound;
}

/* A field width, which must be positive (ISO 7185 6.9.3.1). */
static inline int64_t p2c_width(int64_t width, const char *where)
{
    if (width < 1) {
        p2c_fail(201, where, "field width %lld is less than 1", (long long)width);
    }
    return width;
}

/* A number of fraction digits, which must be positive (ISO 7185 6.9.3.1). */
static inline int64_t p2c_places(int64_t places, const char *where)
{
    if (places < 1) {
        p2c_fail(201, where, "number of fraction digits %lld is less than 1", (long long)places);
    }
    return places;
}

/* Stops at a construct that --allow-unsupported left out. */
P2C_NORETURN void p2c_unsupported(const char *construct, const char *where);

#endif
