/* Sets (ISO 7185 6.4.3.4). One whose base lies in 0..63 is a plain word; others are structs. */

#ifndef P2C_SET_H
#define P2C_SET_H

#include "../core/base.h"

/* The word set [member]; empty if the member is outside 0..63. */
static inline uint64_t p2c_bit(int64_t member)
{
    /* With a branch here, gcc imagines member 64 indexing the arrays nearby, and warns. */
    return (uint64_t)((uint64_t)member < 64) << (member & 63);
}

/* The word set [lo..hi], without the members outside 0..63. */
static inline uint64_t p2c_bits(int64_t lo, int64_t hi)
{
    uint64_t from_lo = lo <= 0 ? UINT64_MAX : lo > 63 ? 0 : UINT64_MAX << lo;
    uint64_t to_hi = hi >= 63 ? UINT64_MAX : hi < 0 ? 0 : UINT64_MAX >> (63 - hi);
    return from_lo & to_hi;
}

/* Whether any value is in a word set. */
static inline bool p2c_in(int64_t member, uint64_t set)
{
    return (p2c_bit(member) & set) != 0;
}

/* Whether every member of word set a is in b. */
static inline bool p2c_subset(uint64_t a, uint64_t b)
{
    return (a & ~b) == 0;
}

/* The number of members of a word set. */
static inline int32_t p2c_card(uint64_t set)
{
    set -= set >> 1 & 0x5555555555555555u;
    set = (set & 0x3333333333333333u) + (set >> 2 & 0x3333333333333333u);
    return (int32_t)(((set + (set >> 4)) & 0x0F0F0F0F0F0F0F0Fu) * 0x0101010101010101u >> 56);
}

/* Stops at the first of the `strays`, a word whose bit 0 is member `base`. */
P2C_NORETURN void p2c_fail_set(uint64_t strays, int64_t base, int64_t lo, int64_t hi,
                               const char *where);

/* The word set, whose members must be in lo..hi (ISO 7185 6.4.6). */
static inline uint64_t p2c_check_set(uint64_t set, int64_t lo, int64_t hi, const char *where)
{
    if (set & ~p2c_bits(lo, hi)) {
        p2c_fail_set(set & ~p2c_bits(lo, hi), 0, lo, hi, where);
    }
    return set;
}

/* The part of [lo..hi] that falls in the word whose bit 0 is member `base`. */
static inline uint64_t p2c_bits_from(int64_t base, int64_t lo, int64_t hi)
{
    if (hi < base || lo > base + 63) {
        return 0;
    }
    return p2c_bits(lo < base ? 0 : lo - base, hi > base + 63 ? 63 : hi - base);
}

/* Unrolled, so that a constant set is worked out by the C compiler. */
#if __GNUC__ >= 8 && !defined P2C_PORTABLE
#define P2C_EACH_WORD(i, count) _Pragma("GCC unroll 4") for (int i = 0; i < (count); i++)
#else
#define P2C_EACH_WORD(i, count) for (int i = 0; i < (count); i++)
#endif

#define P2C_SET_FUNCTION P2C_UNUSED static inline

/* Declares the set type `name` and its operations. Member e is bit e - 64 * first of `count`
   words. Constructors and conversions drop the members that do not fit. */
#define P2C_DECLARE_SET(name, first, count)                                                        \
    typedef struct { uint64_t word[count]; } name;                                                 \
    P2C_SET_FUNCTION name name##_empty(void);                                                      \
    P2C_SET_FUNCTION name name##_range(int64_t lo, int64_t hi);                                    \
    P2C_SET_FUNCTION name name##_of(int64_t member);                                               \
    P2C_SET_FUNCTION bool name##_has(const name *s, int64_t member);                               \
    P2C_SET_FUNCTION bool name##_in(int64_t member, name s);                                       \
    P2C_SET_FUNCTION void name##_include(name *s, int64_t member);                                 \
    P2C_SET_FUNCTION void name##_exclude(name *s, int64_t member);                                 \
    P2C_SET_FUNCTION name name##_union(name a, name b);                                            \
    P2C_SET_FUNCTION name name##_intersection(name a, name b);                                     \
    P2C_SET_FUNCTION name name##_difference(name a, name b);                                       \
    P2C_SET_FUNCTION bool name##_equal(name a, name b);                                            \
    P2C_SET_FUNCTION bool name##_subset(name a, name b);                                           \
    P2C_SET_FUNCTION int32_t name##_card(name s);                                                  \
    P2C_SET_FUNCTION name name##_check(name s, int64_t lo, int64_t hi, const char *where);         \
    P2C_SET_FUNCTION name name##_from_word(uint64_t word);                                         \
    P2C_SET_FUNCTION uint64_t name##_to_word(name s);                                              \
    enum { name##_first = (first), name##_count = (count) }

/* The bodies of those operations. */
#define P2C_IMPLEMENT_SET(name, first, count)                                                      \
    P2C_SET_FUNCTION name name##_empty(void)                                                       \
    {                                                                                              \
        name s = { { 0 } };                                                                        \
        return s;                                                                                  \
    }                                                                                              \
    P2C_SET_FUNCTION name name##_range(int64_t lo, int64_t hi)                                     \
    {                                                                                              \
        name s;                                                                                    \
        P2C_EACH_WORD(i, count) s.word[i] = p2c_bits_from(64 * ((int64_t)(first) + i), lo, hi);    \
        return s;                                                                                  \
    }                                                                                              \
    P2C_SET_FUNCTION name name##_of(int64_t member)                                                \
    {                                                                                              \
        return name##_range(member, member);                                                       \
    }                                                                                              \
    P2C_SET_FUNCTION bool name##_has(const name *s, int64_t member)                                \
    {                                                                                              \
        uint64_t bit = (uint64_t)member - (uint64_t)(64 * (int64_t)(first));                       \
        return bit / 64 < (count) && (s->word[bit / 64] >> bit % 64 & 1);                          \
    }                                                                                              \
    P2C_SET_FUNCTION bool name##_in(int64_t member, name s)                                        \
    {                                                                                              \
        return name##_has(&s, member);                                                             \
    }                                                                                              \
    P2C_SET_FUNCTION void name##_include(name *s, int64_t member)                                  \
    {                                                                                              \
        uint64_t bit = (uint64_t)member - (uint64_t)(64 * (int64_t)(first));                       \
        if (bit / 64 < (count)) s->word[bit / 64] |= (uint64_t)1 << bit % 64;                      \
    }                                                                                              \
    P2C_SET_FUNCTION void name##_exclude(name *s, int64_t member)                                  \
    {                                                                                              \
        uint64_t bit = (uint64_t)member - (uint64_t)(64 * (int64_t)(first));                       \
        if (bit / 64 < (count)) s->word[bit / 64] &= ~((uint64_t)1 << bit % 64);                   \
    }                                                                                              \
    P2C_SET_FUNCTION name name##_union(name a, name b)                                             \
    {                                                                                              \
        P2C_EACH_WORD(i, count) a.word[i] |= b.word[i];                                            \
        return a;                                                                                  \
    }                                                                                              \
    P2C_SET_FUNCTION name name##_intersection(name a, name b)                                      \
    {                                                                                              \
        P2C_EACH_WORD(i, count) a.word[i] &= b.word[i];                                            \
        return a;                                                                                  \
    }                                                                                              \
    P2C_SET_FUNCTION name name##_difference(name a, name b)                                        \
    {                                                                                              \
        P2C_EACH_WORD(i, count) a.word[i] &= ~b.word[i];                                           \
        return a;                                                                                  \
    }                                                                                              \
    P2C_SET_FUNCTION bool name##_equal(name a, name b)                                             \
    {                                                                                              \
        uint64_t strays = 0;                                                                       \
        P2C_EACH_WORD(i, count) strays |= a.word[i] ^ b.word[i];                                   \
        return strays == 0;                                                                        \
    }                                                                                              \
    P2C_SET_FUNCTION bool name##_subset(name a, name b)                                            \
    {                                                                                              \
        uint64_t strays = 0;                                                                       \
        P2C_EACH_WORD(i, count) strays |= a.word[i] & ~b.word[i];                                  \
        return strays == 0;                                                                        \
    }                                                                                              \
    P2C_SET_FUNCTION int32_t name##_card(name s)                                                   \
    {                                                                                              \
        int32_t total = 0;                                                                         \
        P2C_EACH_WORD(i, count) total += p2c_card(s.word[i]);                                      \
        return total;                                                                              \
    }                                                                                              \
    P2C_SET_FUNCTION name name##_check(name s, int64_t lo, int64_t hi, const char *where)          \
    {                                                                                              \
        P2C_EACH_WORD(i, count) {                                                                  \
            int64_t base = 64 * ((int64_t)(first) + i);                                            \
            uint64_t strays = s.word[i] & ~p2c_bits_from(base, lo, hi);                            \
            if (strays) p2c_fail_set(strays, base, lo, hi, where);                                 \
        }                                                                                          \
        return s;                                                                                  \
    }                                                                                              \
    P2C_SET_FUNCTION name name##_from_word(uint64_t word)                                          \
    {                                                                                              \
        name s;                                                                                    \
        P2C_EACH_WORD(i, count) s.word[i] = (first) + i == 0 ? word : 0;                           \
        return s;                                                                                  \
    }                                                                                              \
    P2C_SET_FUNCTION uint64_t name##_to_word(name s)                                               \
    {                                                                                              \
        uint64_t word = 0;                                                                         \
        P2C_EACH_WORD(i, count) word |= (first) + i == 0 ? s.word[i] : 0;                          \
        return word;                                                                               \
    }                                                                                              \
    struct p2c_semicolon

/* Defines a set type and its operations in one place. */
#define P2C_DEFINE_SET(name, first, count)                                                         \
    P2C_DECLARE_SET(name, first, count);                                                           \
    P2C_IMPLEMENT_SET(name, first, count)

/* Declares `to to_from_FROM(from)`, between two set types. */
#define P2C_DECLARE_SET_CONVERSION(to, from) P2C_SET_FUNCTION to to##_from_##from(from p2c_source)

/* Defines that conversion. */
#define P2C_DEFINE_SET_CONVERSION(to, from)                                                        \
    P2C_SET_FUNCTION to to##_from_##from(from p2c_source)                                          \
    {                                                                                              \
        to p2c_result;                                                                             \
        P2C_EACH_WORD(i, to##_count) {                                                             \
            int j = i + to##_first - from##_first;                                                 \
            p2c_result.word[i] = j >= 0 && j < from##_count ? p2c_source.word[j] : 0;              \
        }                                                                                          \
        return p2c_result;                                                                         \
    }                                                                                              \
    struct p2c_semicolon

#endif
