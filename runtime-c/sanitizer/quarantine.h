/* Dangling pointers in Turbo Pascal programs under --checks full.
   Those need real addresses, so a freed block waits in a table, out of use, until a later one
   takes its place there. */

#ifndef P2C_SANITIZER_QUARANTINE_H
#define P2C_SANITIZER_QUARANTINE_H

#include "../core/check.h"
#include "../turbo/system/get_mem.h"

enum { P2C_QUARANTINE_SIZE = 4093 };

extern void *p2c_quarantined[P2C_QUARANTINE_SIZE];

static inline void **p2c_quarantine_place(const void *block)
{
    return &p2c_quarantined[(uintptr_t)block / P2C_BLOCK_STEP % P2C_QUARANTINE_SIZE];
}

/* The pointer, which must be neither nil nor that of a freed block. */
static inline void *p2c_not_freed(void *pointer, const char *name, const char *where)
{
    if (*p2c_quarantine_place(p2c_not_nil(pointer, where)) == pointer) {
        p2c_fail(204, where, "%s is a dangling pointer: its variable has been disposed of", name);
    }
    return pointer;
}

/* Dispose and FreeMem; nil is ignored. */
void p2c_quarantine(void *block, const char *name, const char *where);

#endif
