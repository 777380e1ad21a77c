/* UCSD Pascal's buffer variables, on Turbo Pascal's files. Failures set InOutRes. */

#ifndef P2C_TURBO_UCSD_H
#define P2C_TURBO_UCSD_H

#include "files.h"

/* The address of f^, for a text file or a typed one. Stops the program if f is not open. */
void *p2c_ucsd_buffer(p2c_file *f);

/* The same for a file that may be closed. `size` is that of a component, or 0 for text. */
void *p2c_ucsd_any_buffer(p2c_file *f, size_t size);

/* get. After Seek it fetches the component that was sought. */
void p2c_ucsd_get(p2c_file *f);

/* put */
void p2c_ucsd_put(p2c_file *f);

#endif
