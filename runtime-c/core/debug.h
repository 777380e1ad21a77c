/* What a translation with #line adds for a debugger. */

#ifndef P2C_DEBUG_H
#define P2C_DEBUG_H

#include "base.h"

/* Tells a string with a length byte from an array of characters or a PChar. */
typedef unsigned char p2c_string_byte;

/* The members of an enumeration, each followed by a blank, for printing sets of them. */
#ifdef __GNUC__
#define P2C_MEMBERS(name, list) static const char name[] __attribute__((used)) = list
#else
#define P2C_MEMBERS(name, list) extern const char name[]
#endif

/* From now on a run-time error stops in the debugger, if there is one, before it is dealt with. */
void p2c_debug_errors(void);

#endif
