#include "hold.h"

p2c_held *p2c_holds;
size_t p2c_hold_room;
size_t p2c_holds_of_kind[P2C_ANCHOR_KINDS];
uint32_t p2c_hold_hashes[P2C_HOLD_BUCKETS];

P2C_COLD void p2c_grow_holds(void)
{
    p2c_hold_room = 2 * p2c_hold_room + 64;
    p2c_holds = p2c_reallocate(p2c_holds, p2c_hold_room * sizeof *p2c_holds, NULL);
}

P2C_COLD void p2c_search_holds(int kind, const void *anchor, const char *change, const char *where)
{
    for (size_t i = *p2c_hold_hash(anchor); i > 0; i = p2c_holds[i - 1].earlier) {
        const p2c_held *held = &p2c_holds[i - 1];
        if (held->anchor == anchor && held->kind == kind) {
            p2c_fail(204, where, "%s while the reference to %s at %s is in use", change,
                     held->variable, held->where);
        }
    }
}
