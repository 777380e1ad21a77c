/* A whole write statement (ISO 7185 6.9.3) in one call. */

#ifndef P2C_PRINT_H
#define P2C_PRINT_H

#include "write.h"

/* Like printf, with Pascal's forms. %B is a Boolean, %.8s is an array of eight characters, and a
   field that is too narrow cuts those and %s short. */
void p2c_printf(const char *format, ...);

/* The same as p2c_printf, to any text file. */
void p2c_fprintf(p2c_file *f, const char *format, ...);

#endif
