/* The references of var parameters and with-statements under --checks full.
   A reference holds the address of each thing that must stay as it is meanwhile: a variable on the
   heap, the state of a variant part, or a file (ISO 7185 D.2, D.5, D.6). */

#ifndef P2C_SANITIZER_HOLD_H
#define P2C_SANITIZER_HOLD_H

#include "activation.h"

typedef struct {
    const void *anchor;
    const char *variable, *where;
    int kind;
    uint32_t earlier; /* the previous hold with the same hash, as in p2c_hold_hashes */
} p2c_held;

enum { P2C_HOLD_BUCKETS = 1 << 14 };

/* A stack of p2c_hold_count entries. */
extern p2c_held *p2c_holds;
extern size_t p2c_hold_room;

/* For each hash, one more than the position of the latest hold whose anchor has it, or 0. */
extern uint32_t p2c_hold_hashes[P2C_HOLD_BUCKETS];

/* The kinds of anchor, since a variable can have the address of its first part. */
enum { P2C_HEAP_VARIABLE, P2C_VARIANT_PART, P2C_FILE_BUFFER, P2C_ANCHOR_KINDS };

extern size_t p2c_holds_of_kind[P2C_ANCHOR_KINDS];

P2C_COLD void p2c_grow_holds(void);

/* Stops if the anchor is held; `change` says what is being done to it. */
P2C_COLD void p2c_search_holds(int kind, const void *anchor, const char *change, const char *where);

static inline uint32_t *p2c_hold_hash(const void *anchor)
{
    return &p2c_hold_hashes[((uintptr_t)anchor >> 3 ^ (uintptr_t)anchor >> 17) % P2C_HOLD_BUCKETS];
}

static inline void p2c_hold(int kind, const void *anchor, const char *variable, const char *where)
{
    if (p2c_hold_count == p2c_hold_room) {
        p2c_grow_holds();
    }
    p2c_holds[p2c_hold_count] = (p2c_held){ anchor, variable, where, kind, *p2c_hold_hash(anchor) };
    *p2c_hold_hash(anchor) = (uint32_t)++p2c_hold_count;
    p2c_holds_of_kind[kind]++;
}

/* Ends the latest `count` holds. */
static inline void p2c_let_go(size_t count)
{
    while (count-- > 0) {
        const p2c_held *held = &p2c_holds[--p2c_hold_count];
        *p2c_hold_hash(held->anchor) = held->earlier;
        p2c_holds_of_kind[held->kind]--;
    }
}

/* At a label: ends all but the first `count` holds of the running routine. */
static inline void p2c_keep_holds(size_t count)
{
    if (p2c_hold_count > p2c_active->holds + count) {
        p2c_let_go(p2c_hold_count - p2c_active->holds - count);
    }
}

static inline void p2c_check_unheld(int kind, const void *anchor, const char *change,
                                    const char *where)
{
    if (*p2c_hold_hash(anchor) > 0) {
        p2c_search_holds(kind, anchor, change, where);
    }
}

#endif
