/* Val: strings as numbers. `code` becomes 0, or the index of the first wrong character, and then
   the value is 0. */

#ifndef P2C_TURBO_VAL_H
#define P2C_TURBO_VAL_H

#include "str.h"

/* Turbo Pascal's, for every integer type: a LongInt, in decimal or after `$`. */
int32_t p2c_val_long(const unsigned char *s, int *code);

/* Turbo Pascal's, for a Real without {$N+}, which must be in the range of six bytes. */
double p2c_val_real48(const unsigned char *s, int *code);

/* Turbo Pascal 3's. They give the number before a wrong character, or `old` if the string is empty
   or the number too large. */
int32_t p2c_turbo3_val_int(const unsigned char *s, int *code, int32_t old);
double p2c_turbo3_val_real(const unsigned char *s, int *code, double old);

/* Free Pascal's, for a signed variable. The caller converts the value to the variable's type. */
int64_t p2c_val_int(const unsigned char *s, int *code);

/* For Byte, Word and the other unsigned types, which take no minus sign. */
uint64_t p2c_val_unsigned(const unsigned char *s, int *code);

/* For Real, Single and Double. */
double p2c_val_real(const unsigned char *s, int *code);

/* For Extended and Comp. */
long double p2c_val_extended(const unsigned char *s, int *code);

#endif
