/* The command line and the clock, as the classic dialects see them. Their argc is p2c_argc. */

#ifndef P2C_ENVIRONMENT_H
#define P2C_ENVIRONMENT_H

#include "../core/base.h"

/* argv(n, chars): argument n, cut short or padded with blanks; 0 is the program's name. */
void p2c_argument(int64_t n, void *chars, size_t count, const char *where);

/* clock: milliseconds of processor time. */
int32_t p2c_clock(void);

/* wallclock: seconds since 1970. */
int64_t p2c_wall_clock(void);

/* date(chars), as "21 Dec 86", and time(chars), as "23:59:59"; cut short or padded with blanks. */
void p2c_date(void *chars, size_t count);
void p2c_time(void *chars, size_t count);

#endif
