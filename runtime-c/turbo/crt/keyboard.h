/* The PC's keyboard, made from a terminal's escape sequences or from redirected input. */

#ifndef P2C_TURBO_KEYBOARD_H
#define P2C_TURBO_KEYBOARD_H

#include "../../core/base.h"

/* A key is a Unicode character, or P2C_SCAN_CODE plus the PC's code for a key that has none. */
enum { P2C_NO_KEY = -1, P2C_CTRL_C = 3, P2C_CTRL_D = 4, P2C_ESCAPE = 27, P2C_SCAN_CODE = 0x200000 };

/* Whether p2c_terminal_key would return at once. */
bool p2c_terminal_has_key(void);

/* Waits for a key at the raw terminal; P2C_NO_KEY if the terminal has gone. */
int32_t p2c_terminal_key(void);

/* The next byte of redirected input, with each line end as Enter; P2C_NO_KEY at its end. */
int32_t p2c_redirected_key(void);

#endif
