/* The Printer unit. */

#ifndef P2C_TURBO_PRINTER_H
#define P2C_TURBO_PRINTER_H

#include "files.h"

/* Lst */
extern p2c_file p2c_lst;

/* Opens Lst. Its file is not made until something is written. */
void p2c_start_printer(void);

#endif
