/* The IBM PC's characters, code page 437, and the UTF-8 of today's terminals. */

#ifndef P2C_TURBO_CP437_H
#define P2C_TURBO_CP437_H

#include "../../core/base.h"

/* The Unicode character that a byte showed on the screen. */
uint32_t p2c_cp437_glyph(unsigned char byte);

/* The byte from 128 up that shows this Unicode character, or 0. */
unsigned char p2c_cp437_byte(uint32_t glyph);

/* The length of the UTF-8 sequence that this byte begins; 1 if it begins none. */
static inline size_t p2c_utf8_length(unsigned char first)
{
    return first < 0xC2 || first > 0xF4 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
}

/* The character of a sequence of several bytes, or 0 if they are not one. */
uint32_t p2c_utf8_decode(const unsigned char *bytes, size_t length);

/* Stores at most four bytes, and gives their number. */
size_t p2c_utf8_encode(unsigned char *bytes, uint32_t glyph);

/* Whether text that is not plain ASCII is UTF-8 rather than code page 437. */
bool p2c_looks_like_utf8(const unsigned char *bytes, size_t count);

#endif
