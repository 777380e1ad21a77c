/* The four bytes that stand for an address of the host in a typed file. Zero is nil. */

#ifndef P2C_TURBO_STORED_POINTER_H
#define P2C_TURBO_STORED_POINTER_H

#include "../../core/base.h"

void p2c_store_pointer(unsigned char *image, uintptr_t address);

/* What this run has stored leads to its variable again. Other bytes lead nowhere, as under DOS,
   but are the same when they are stored again. */
uintptr_t p2c_load_pointer(const unsigned char *image);

#endif
