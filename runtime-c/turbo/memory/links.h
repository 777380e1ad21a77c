/* The two bytes by which an object with Turbo Pascal's layout names its table of methods. */

#ifndef P2C_TURBO_LINKS_H
#define P2C_TURBO_LINKS_H

#include "../../core/base.h"

/* The table for each link. Zero, as in an object that was not constructed, has none. */
extern const void *p2c_tables[65536];

/* Called when the program starts, for each type. */
static inline void p2c_link_table(uint16_t link, const void *table)
{
    if (p2c_tables[link] && p2c_tables[link] != table) {
        p2c_fail(210, NULL, "two libraries give one number to different types of object");
    }
    p2c_tables[link] = table;
}

#endif
