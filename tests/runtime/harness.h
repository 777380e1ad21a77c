/* What the runtime's test programs share: assertions, seeded numbers and files in memory. */

#ifndef HARNESS_H
#define HARNESS_H

#include "core/scope.h"
#include "files/file.h"
#include "text/read.h"
#include "text/write.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof(array)[0])

#define CHECK(condition) check(condition, #condition, "", __FILE__, __LINE__)

static inline void check(bool holds, const char *what, const char *other, const char *file,
                         int line)
{
    if (!holds) {
        fprintf(stderr, "%s:%d: failed: %s %s\n", file, line, what, other);
        exit(1);
    }
}

#define CHECK_TEXT(actual, expected) check_text(actual, expected, __FILE__, __LINE__)

static inline void check_text(const char *actual, const char *expected, const char *file, int line)
{
    check(strcmp(actual, expected) == 0, actual, expected, file, line);
}

/* The SplitMix64 sequence, from a fixed seed. */
static inline uint64_t random_bits(void)
{
    static uint64_t state = 7185;
    uint64_t z = state += 0x9E3779B97F4A7C15u;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9u;
    z = (z ^ z >> 27) * 0x94D049BB133111EBu;
    return z ^ z >> 31;
}

static inline int random_in(int lo, int hi)
{
    return lo + (int)(random_bits() % (uint64_t)(hi - lo + 1));
}

/* An integer of any magnitude, often next to a power of two. */
static inline int64_t random_integer(void)
{
    int shift = random_in(1, 63);
    uint64_t bits = random_in(0, 3) ? random_bits() : UINT64_MAX - (uint64_t)random_in(0, 1);
    int64_t size = (int64_t)(bits >> shift);
    return random_in(0, 1) ? size : -size - random_in(0, 1);
}

/* The first line of a temporary file that has been written, which is then rewritten. */
static inline const char *written(p2c_file *f)
{
    static char line[4000];
    size_t length = 0;
    p2c_writeln(f);
    for (p2c_reset(f); !p2c_eoln(f);) {
        line[length++] = (char)p2c_read_char(f);
    }
    line[length] = '\0';
    p2c_rewrite(f);
    return line;
}

/* Makes a temporary file hold this text, ready for reading. */
static inline p2c_file *holding(p2c_file *f, const char *text)
{
    p2c_rewrite(f);
    p2c_write_text(f, text);
    p2c_reset(f);
    return f;
}

#endif
