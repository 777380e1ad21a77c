/* Index checks under --checks full, whose reports name the array (ISO 7185 D.1). */

#ifndef P2C_SANITIZER_INDEX_H
#define P2C_SANITIZER_INDEX_H

#include "../base.h"

/* The zero-based offset of index i in an array lo..hi. */
static inline ptrdiff_t p2c_index_in(const char *array, int64_t i, int64_t lo, int64_t hi,
                                     const char *where)
{
    if (i < lo || i > hi) {
        p2c_fail(201, where, "index %lld is outside %lld..%lld, the bounds of %s", (long long)i,
                 (long long)lo, (long long)hi, array);
    }
    return (ptrdiff_t)(i - lo);
}

#endif
