/* The few names of Free Pascal's System unit that programs in Turbo Pascal's style use. */

#ifndef P2C_TURBO_FREE_PASCAL_H
#define P2C_TURBO_FREE_PASCAL_H

#include "../../files/stream.h"
#include "../strings/str.h"

/* StdErr */
extern p2c_file p2c_std_err;

/* UpCase of a string. */
unsigned char *p2c_upper_case(unsigned char *result, const unsigned char *s);

/* LowerCase of a string. */
unsigned char *p2c_lower_case(unsigned char *result, const unsigned char *s);

/* StringOfChar */
unsigned char *p2c_string_of_char(unsigned char *result, unsigned char c, int32_t count);

/* HexStr */
unsigned char *p2c_hex_str(unsigned char *result, int64_t value, uint8_t digits);

/* BinStr */
unsigned char *p2c_bin_str(unsigned char *result, int64_t value, uint8_t digits);

#endif
