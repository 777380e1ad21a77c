/* Checks like those of check.h, whose reports spell a value as the Pascal does. `names` holds an
   enumeration's identifiers with a blank after each, or is one of the macros below. */

#ifndef P2C_NAMED_H
#define P2C_NAMED_H

#include "base.h"

#define P2C_CHARS NULL
#define P2C_NUMBERS ""
#define P2C_BOOLEANS "false true "

/* Stops because `value` is not in lo..hi. For an index, `array` is the array; otherwise NULL. */
P2C_NORETURN void p2c_fail_named_range(const char *array, int64_t value, int64_t lo, int64_t hi,
                                       const char *names, const char *where);

/* Stops with a message that has %s for `value`. */
P2C_NORETURN void p2c_fail_named(const char *format, int64_t value, const char *names,
                                 const char *where);

/* The zero-based offset of index i in an array lo..hi (ISO 7185 6.5.3.2, D.1). */
static inline ptrdiff_t p2c_named_index(const char *array, int64_t i, int64_t lo, int64_t hi,
                                        const char *names, const char *where)
{
    if (i < lo || i > hi) {
        p2c_fail_named_range(array, i, lo, hi, names, where);
    }
    return (ptrdiff_t)(i - lo);
}

/* The value, which must be in lo..hi (ISO 7185 6.4.6). */
static inline int64_t p2c_named_range(int64_t value, int64_t lo, int64_t hi, const char *names,
                                      const char *where)
{
    if (value < lo || value > hi) {
        p2c_fail_named_range(NULL, value, lo, hi, names, where);
    }
    return value;
}

/* Unless first..last is empty, both must be in lo..hi (ISO 7185 6.8.3.9). */
static inline void p2c_check_named_span(int64_t first, int64_t last, int64_t lo, int64_t hi,
                                        const char *names, const char *where)
{
    if (first <= last) {
        p2c_named_range(first, lo, hi, names, where);
        p2c_named_range(last, lo, hi, names, where);
    }
}

/* value + 1, in a type that ends at `last` (ISO 7185 6.6.6.4). */
static inline int64_t p2c_named_succ(int64_t value, int64_t last, const char *names,
                                     const char *where)
{
    if (value >= last) {
        p2c_fail_named("succ of %s, the last value of its type", value, names, where);
    }
    return value + 1;
}

/* value - 1, in a type that begins at `first` (ISO 7185 6.6.6.4). */
static inline int64_t p2c_named_pred(int64_t value, int64_t first, const char *names,
                                     const char *where)
{
    if (value <= first) {
        p2c_fail_named("pred of %s, the first value of its type", value, names, where);
    }
    return value - 1;
}

/* Stops because no label of a case statement equals the selector (ISO 7185 6.8.3.5). */
P2C_NORETURN void p2c_no_named_case(int64_t selector, const char *names, const char *where);

#endif
