/* Str: numbers as strings. Each `result` is a whole p2c_string. */

#ifndef P2C_TURBO_FORMAT_H
#define P2C_TURBO_FORMAT_H

#include "str.h"

/* The real types, which differ in how many digits they show. */
typedef enum { P2C_REAL, P2C_SINGLE, P2C_DOUBLE, P2C_EXTENDED, P2C_COMP } p2c_real_type;

/* Turbo Pascal's forms, for all real types alike: without and with {$N+}, and version 3's. */
typedef enum { P2C_REAL48, P2C_8087, P2C_TURBO3 } p2c_turbo_form;

/* The width and the places of a real that has none. An integer without a width has 0. */
enum { P2C_NO_WIDTH = -32767, P2C_NO_PLACES = -1 };

/* value:width */
unsigned char *p2c_str_int(unsigned char *result, int64_t value, int64_t width);

/* value:width, for a QWord. */
unsigned char *p2c_str_unsigned(unsigned char *result, uint64_t value, int64_t width);

/* word:width, for the name of a Boolean or of an enumeration's member. */
unsigned char *p2c_str_word(unsigned char *result, const void *word, int64_t width);

/* x:width:places, with Turbo Pascal's digits. */
unsigned char *p2c_str_turbo(unsigned char *result, p2c_turbo_form form, long double x,
                             int64_t width, int64_t places);

/* x:width:places, with Free Pascal's digits for the type. */
unsigned char *p2c_str_float(unsigned char *result, p2c_real_type type, long double x,
                             int64_t width, int64_t places);

/* x:width, for a Real, which has no negative zero and a usual width of 17. */
static inline unsigned char *p2c_str_real(unsigned char *result, double x, int64_t width)
{
    return p2c_str_float(result, P2C_REAL, x == 0 ? 0 : x, width, P2C_NO_PLACES);
}

/* x:width:places, for a Real. */
static inline unsigned char *p2c_str_fixed(unsigned char *result, double x, int64_t width,
                                           int64_t places)
{
    return p2c_str_float(result, P2C_REAL, x == 0 ? 0 : x, width, places);
}

#endif
