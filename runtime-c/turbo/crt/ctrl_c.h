/* Ctrl-C in a program that uses Crt. As in Turbo Pascal it takes effect at the next use of the
   keyboard or the screen, where the exit procedures can safely run. */

#ifndef P2C_TURBO_CTRL_C_H
#define P2C_TURBO_CTRL_C_H

#include "../../core/base.h"

/* How long a wait may last, in milliseconds, before it looks for Ctrl-C again. */
enum { P2C_CTRL_C_DELAY = 50 };

void p2c_watch_ctrl_c(void);

/* Runs the exit procedures, and ends the program as Ctrl-C does. */
P2C_NORETURN void p2c_obey_ctrl_c(void);

/* The same, if Ctrl-C has been pressed. */
void p2c_check_ctrl_c(void);

#endif
