/* Strings with a length byte. A `result` is a whole p2c_string, may be an argument too, and is
   returned. A string that is changed in place comes with its capacity. */

#ifndef P2C_TURBO_STR_H
#define P2C_TURBO_STR_H

#include "../../core/base.h"

#include <string.h>

typedef unsigned char p2c_string[256];

/* The most characters that any string has. */
enum { P2C_MAX_LENGTH = 255 };

/* The most characters of a string type, or of a string that is an array and not a pointer. */
#define P2C_CAPACITY(s) ((int)sizeof(s) - 1)

/* Length */
static inline int p2c_length(const unsigned char *s)
{
    return s[0];
}

/* s := '' */
static inline void p2c_str_clear(unsigned char *s)
{
    s[0] = 0;
}

/* The string with the characters of a C literal; for use inside functions. */
#if defined __GNUC__ && !defined P2C_PORTABLE
#define P2C_STR(literal)                                                                           \
    (__extension__({                                                                               \
        static const struct {                                                                      \
            unsigned char length, text[sizeof(literal)];                                           \
        } p2c_literal = {sizeof(literal) - 1, literal};                                            \
        (const unsigned char *)&p2c_literal;                                                       \
    }))
#else
#define P2C_STR(literal)                                                                           \
    ((const unsigned char *)&(const struct { unsigned char length, text[sizeof(literal)]; }){      \
        sizeof(literal) - 1, literal})
#endif

/* The string of one character; it lasts until the end of the enclosing block. */
#define P2C_CHAR_STR(c) ((const unsigned char[2]){1, (unsigned char)(c)})

/* A compiler that knows a string's size, but not that its length fits, warns of branches that are
   never taken. It also turns memmove into an instruction that is slow to start. */
#ifdef P2C_BUILTINS
#define P2C_FORGET_SIZE(pointer) __asm__("" : "+r"(pointer))
#else
#define P2C_FORGET_SIZE(pointer) (void)0
#endif

/* Like memmove, and twice as fast on the few characters that most strings have. */
static inline void p2c_copy_chars(void *target, const void *source, size_t count)
{
    unsigned char *to = (unsigned char *)target;
    const unsigned char *from = (const unsigned char *)source;
    if (to == from) {
        return;
    }
    P2C_FORGET_SIZE(to);
    P2C_FORGET_SIZE(from);
#ifdef P2C_BUILTINS
    if (count >= 8 && count <= 16) {
        uint64_t head, tail;
        memcpy(&head, from, 8);
        memcpy(&tail, from + count - 8, 8);
        memcpy(to + count - 8, &tail, 8);
        memcpy(to, &head, 8);
    } else if (count >= 4 && count < 8) {
        uint32_t head, tail;
        memcpy(&head, from, 4);
        memcpy(&tail, from + count - 4, 4);
        memcpy(to + count - 4, &tail, 4);
        memcpy(to, &head, 4);
    } else if (count >= 1 && count < 4) {
        unsigned char head = from[0], middle = from[count / 2], tail = from[count - 1];
        to[0] = head;
        to[count / 2] = middle;
        to[count - 1] = tail;
    } else if (count > 0) {
        memmove(to, from, count);
    }
#else
    memmove(to, from, count);
#endif
}

/* Sets s to as many of `count` characters as it can hold. */
static inline unsigned char *p2c_str_set(unsigned char *s, int capacity, const void *chars,
                                         size_t count)
{
    size_t length = count < (size_t)capacity ? count : (size_t)capacity;
    p2c_copy_chars(s + 1, chars, length);
    s[0] = (unsigned char)length;
    return s;
}

/* s := value */
static inline void p2c_str_assign(unsigned char *s, int capacity, const unsigned char *value)
{
    p2c_str_set(s, capacity, value + 1, value[0]);
}

/* A character as a string. Any string is large enough for the result. */
static inline unsigned char *p2c_str_from_char(unsigned char *result, unsigned char c)
{
    result[0] = 1;
    result[1] = c;
    return result;
}

/* An array of characters as a string. */
static inline unsigned char *p2c_str_from_chars(unsigned char *result, const void *chars,
                                                size_t count)
{
    return p2c_str_set(result, 255, chars, count);
}

/* How many characters come before any #0: the `count` of an array whose first index is 0. */
size_t p2c_chars_length(const void *chars, size_t count);

/* A PChar as a string; nil gives the empty one. */
unsigned char *p2c_str_from_pchar(unsigned char *result, const void *text);

/* chars := s, cut short or padded with #0. */
void p2c_str_to_chars(void *chars, size_t count, const unsigned char *s);

/* Copies s to a C string, which needs room for s[0] + 1 characters. */
char *p2c_str_to_c(char *text, const unsigned char *s);

/* s := s + tail */
static inline void p2c_str_append(unsigned char *s, int capacity, const unsigned char *tail)
{
    int length = s[0];
    int count = tail[0] < capacity - length ? tail[0] : capacity - length;
    if (count > 0) {
        p2c_copy_chars(s + 1 + length, tail + 1, (size_t)count);
        s[0] = (unsigned char)(length + count);
    }
}

/* s := s + c */
static inline void p2c_str_append_char(unsigned char *s, int capacity, unsigned char c)
{
    int length = s[0];
    if (length < capacity) {
        s[length + 1] = c;
        s[0] = (unsigned char)(length + 1);
    }
}

/* The capacity of an array. With a pointer, gcc and clang refuse it. */
#if defined __GNUC__ && !defined P2C_PORTABLE
#define P2C_ROOM(s)                                                                                \
    (P2C_CAPACITY(s) *                                                                             \
     (int)sizeof(char[__builtin_types_compatible_p(__typeof__(s), __typeof__(&(s)[0])) ? -1 : 1]))
#else
#define P2C_ROOM(s) P2C_CAPACITY(s)
#endif

/* s := value, for an s that is an array. */
#define P2C_ASSIGN(s, value) p2c_str_assign(s, P2C_ROOM(s), value)

/* s := s + tail, for an s that is an array. */
#define P2C_APPEND(s, tail) p2c_str_append(s, P2C_ROOM(s), tail)

/* s := s + c, for an s that is an array. */
#define P2C_APPEND_CHAR(s, c) p2c_str_append_char(s, P2C_ROOM(s), c)

/* left + right */
unsigned char *p2c_str_concat(unsigned char *result, const unsigned char *left,
                              const unsigned char *right);

/* Copy(s, index, count) */
static inline unsigned char *p2c_str_copy(unsigned char *result, const unsigned char *s,
                                          int64_t index, int64_t count)
{
    uint8_t skipped = (uint8_t)(index <= 1 ? 0 : index <= s[0] ? index - 1 : s[0]);
    uint8_t rest = (uint8_t)(s[0] - skipped);
    uint8_t taken = (uint8_t)(count < 0 ? 0 : count < rest ? count : rest);
    P2C_FORGET_SIZE(s);
    return p2c_str_set(result, 255, s + 1 + skipped, taken);
}

/* Insert(part, s, index) */
void p2c_str_insert(unsigned char *s, int capacity, const unsigned char *part, int64_t index);

/* Delete(s, index, count) */
void p2c_str_delete(unsigned char *s, int64_t index, int64_t count);

/* SetLength */
static inline void p2c_str_set_length(unsigned char *s, int capacity, int32_t count)
{
    s[0] = (unsigned char)(count < 0 ? 0 : count < capacity ? count : capacity);
}

/* Negative, zero or positive as left is below, equal to or above right. */
static inline int p2c_str_compare(const unsigned char *left, const unsigned char *right)
{
    size_t common = left[0] < right[0] ? left[0] : right[0];
    int order = common == 0 ? 0 : left[1] - right[1];
    if (order == 0) {
        order = memcmp(left + 1, right + 1, common);
    }
    return order != 0 ? order : left[0] - right[0];
}

/* left = right */
static inline bool p2c_str_equal(const unsigned char *left, const unsigned char *right)
{
    size_t length = right[0];
    return left[0] == length &&
           (length == 0 || (left[1] == right[1] && memcmp(left + 1, right + 1, length) == 0));
}

/* The first index from `first` to `last` at which s has c, or 0. */
static inline int p2c_find_char(const unsigned char *s, int first, int last, unsigned char c)
{
    P2C_FORGET_SIZE(s);
    if (last - first >= 32) { /* memchr pays only on long strings */
        const unsigned char *found =
            (const unsigned char *)memchr(s + first, c, (size_t)(last - first) + 1);
        return found ? (int)(found - s) : 0;
    }
    for (int index = first; index <= last; index++) {
        if (s[index] == c) {
            return index;
        }
    }
    return 0;
}

/* Pos(c, whole) */
static inline uint8_t p2c_str_pos_char(unsigned char c, const unsigned char *whole)
{
    return (uint8_t)p2c_find_char(whole, 1, whole[0], c);
}

/* Pos(part, whole) */
uint8_t p2c_str_pos(const unsigned char *part, const unsigned char *whole);

/* UpCase */
static inline unsigned char p2c_up_case(unsigned char c)
{
    return (unsigned char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline unsigned char p2c_low_case(unsigned char c)
{
    return (unsigned char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

#endif
