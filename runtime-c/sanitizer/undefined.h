/* Undefined variables under --checks full (ISO 7185 D.43).
   An undefined variable is filled with a poison byte, so that a use of a defined one costs one
   comparison. The rare value that is all poison has a mark in a table beside memory. */

#ifndef P2C_SANITIZER_UNDEFINED_H
#define P2C_SANITIZER_UNDEFINED_H

#include "../core/base.h"

#include <string.h>

enum { P2C_POISON = 0xF5 };

/* Whether any byte has ever been marked. */
extern bool p2c_has_marks;

/* Marks a byte as defined, although it is poison. */
P2C_COLD void p2c_mark_byte(const void *byte);

void p2c_clear_marks(const void *start, size_t size);

/* Makes the marks of one range those of another. */
void p2c_copy_marks(const void *target, const void *source, size_t size);

bool p2c_has_mark_in(const void *start, size_t size);

/* Stops, unless one of these poison bytes is marked. `format` has one %s, for the name. */
P2C_COLD void p2c_check_poison(const void *variable, size_t size, const char *format,
                               const char *name, const char *where);

static inline bool p2c_is_poison(const void *variable, size_t size)
{
    const uint64_t poison = UINT64_MAX / 0xFF * P2C_POISON;
    const unsigned char *bytes = variable;
    if (size <= sizeof poison) {
        return memcmp(bytes, &poison, size) == 0;
    }
    return memcmp(bytes, &poison, sizeof poison) == 0 && memcmp(bytes, bytes + 1, size - 1) == 0;
}

static inline void *p2c_undefine(void *variable, size_t size)
{
    if (p2c_has_marks) {
        p2c_clear_marks(variable, size);
    }
    return memset(variable, P2C_POISON, size);
}

/* The address of a variable whose value is about to be used. */
static inline const void *p2c_defined(const void *variable, size_t size, const char *name,
                                      const char *where)
{
    if (p2c_is_poison(variable, size)) {
        p2c_check_poison(variable, size, "%s is undefined", name, where);
    }
    return variable;
}

/* A structured variable can be copied if any part of it is defined. */
static inline void p2c_partly_defined(const void *variable, size_t size, const char *name,
                                      const char *where)
{
    if (p2c_is_poison(variable, size)) {
        p2c_check_poison(variable, size, "%s is totally undefined", name, where);
    }
}

/* The address of `count` elements, all of whose values are about to be used. */
static inline const void *p2c_each_defined(const void *start, size_t count, size_t size,
                                           const char *name, const char *where)
{
    for (const unsigned char *element = start; count > 0; count--, element += size) {
        if (p2c_is_poison(element, size)) {
            p2c_check_poison(element, size, "a component of %s is undefined", name, where);
        }
    }
    return start;
}

/* ISO 7185 D.48 */
static inline void p2c_check_result(const void *result, size_t size, const char *function,
                                    const char *where)
{
    if (p2c_is_poison(result, size)) {
        p2c_check_poison(result, size, "the result of %s is undefined", function, where);
    }
}

/* Follows the assignment of a value that is not structured. */
static inline void p2c_stored(const void *variable, size_t size)
{
    if (p2c_is_poison(variable, size)) {
        p2c_mark_byte(variable);
    }
}

/* Says that every byte of a variable has a value, and gives its address. */
static inline const void *p2c_filled(const void *variable, size_t size)
{
    for (const unsigned char *byte = variable; size > 0; size--, byte++) {
        if (*byte == P2C_POISON) {
            p2c_mark_byte(byte);
        }
    }
    return variable;
}

/* Assigns a structured variable. Its undefined parts stay so. */
static inline void p2c_copy(void *target, const void *source, size_t size)
{
    if (p2c_has_marks) {
        p2c_copy_marks(target, source, size);
    }
    memmove(target, source, size);
}

#endif
