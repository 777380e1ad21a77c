/* The start and the end of units whose main program is written in C. */

#ifndef P2C_LIBRARY_H
#define P2C_LIBRARY_H

#include "base.h"

/* Starts the runtime unless it runs, and has `exit` do what p2c_finish does. It may be repeated. */
void p2c_start_library(void);

#endif
