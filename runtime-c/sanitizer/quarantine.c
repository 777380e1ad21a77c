#include "quarantine.h"

void *p2c_quarantined[P2C_QUARANTINE_SIZE];

void p2c_quarantine(void *block, const char *name, const char *where)
{
    if (block) {
        void **place = p2c_quarantine_place(p2c_not_freed(block, name, where));
        p2c_free_mem(*place, where);
        *place = block;
    }
}
