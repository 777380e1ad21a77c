/* A whole Write or WriteLn in one call. Failures set InOutRes. */

#ifndef P2C_TURBO_TEXT_PRINT_H
#define P2C_TURBO_TEXT_PRINT_H

#include "text_write.h"

/* Like printf, with Turbo Pascal's forms. %P is a string, %B a Boolean, and %.8s an array of eight
   characters. %e and %f are a Real; %hf, %lf and %Lf have the digits of a Single, a Double and an
   Extended, and %#f keeps the sign of a zero. */
void p2c_tp_printf(const char *format, ...);

/* The same as p2c_tp_printf, to any text file. */
void p2c_tp_fprintf(p2c_file *f, const char *format, ...);

/* The same as p2c_tp_printf, with Turbo Pascal's digits for reals under {$N-}. */
void p2c_tp48_printf(const char *format, ...);

/* The same as p2c_tp48_printf, to any text file. */
void p2c_tp48_fprintf(p2c_file *f, const char *format, ...);

/* The same as p2c_tp_printf, with Turbo Pascal's digits for reals under {$N+}. */
void p2c_tp87_printf(const char *format, ...);

/* The same as p2c_tp87_printf, to any text file. */
void p2c_tp87_fprintf(p2c_file *f, const char *format, ...);

/* The same as p2c_tp_printf, with the digits of Turbo Pascal 3 for reals. */
void p2c_tp3_printf(const char *format, ...);

/* The same as p2c_tp3_printf, to any text file. */
void p2c_tp3_fprintf(p2c_file *f, const char *format, ...);

#endif
