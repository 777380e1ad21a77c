/* Pointers under --checks full (ISO 7185 D.3 to D.5, D.23, D.24).
   A pointer is a handle: the number of a slot in a table, and the generation of the slot. So one
   that dangles is known even after the memory and the slot have been used again. */

#ifndef P2C_SANITIZER_HANDLE_H
#define P2C_SANITIZER_HANDLE_H

#include "../heap/heap.h"
#include "hold.h"
#include "undefined.h"

/* A handle's low bits are its slot. Slot 0 stands for nil. */
#define P2C_SLOT_MASK ((uintptr_t)(sizeof(uintptr_t) > 4 ? 0xFFFFFFFF : 0xFFFFFF))

typedef struct {
    uintptr_t handle; /* its generation has moved on if it is free */
    void *variable;
} p2c_slot;

/* What only release and the free list need, kept apart so that the slots are small. */
typedef struct {
    uint64_t age; /* how many variables were made before it; in a free slot, the next free one */
    size_t size;  /* 0 in a free slot */
} p2c_slot_detail;

extern p2c_slot *p2c_slots;
extern p2c_slot_detail *p2c_slot_details;
extern size_t p2c_slot_count;
extern size_t p2c_free_slot;
extern uint64_t p2c_variables_made;

/* Makes a slot that has never been used the only free one. */
P2C_COLD void p2c_add_slot(const char *where);

/* Stops at the use of a pointer that is nil or dangles. */
P2C_NORETURN void p2c_fail_pointer(const void *handle, const char *name, const char *where);

/* The handle of a new variable, which is totally undefined. */
static inline void *p2c_new_tracked(size_t size, const char *where)
{
    if (p2c_free_slot == 0) {
        p2c_add_slot(where);
    }
    size_t slot = p2c_free_slot;
    p2c_free_slot = (size_t)p2c_slot_details[slot].age;
    p2c_slot_details[slot] = (p2c_slot_detail){ p2c_variables_made++, size };
    p2c_slots[slot].variable = p2c_undefine(p2c_new(size, where), size);
    return (void *)p2c_slots[slot].handle;
}

/* Disposes of the variable of a handle that is current. */
static inline void p2c_dispose_tracked(const void *handle, size_t size, const char *where)
{
    size_t slot = (uintptr_t)handle & P2C_SLOT_MASK;
    p2c_slot *entry = &p2c_slots[slot];
    p2c_check_unheld(P2C_HEAP_VARIABLE, entry->variable, "a variable is disposed of", where);
    p2c_dispose(entry->variable, size);
    p2c_slot_details[slot] = (p2c_slot_detail){ p2c_free_slot, 0 };
    entry->handle += P2C_SLOT_MASK + 1;
    /* A slot that reaches its last generation is not used again. */
    if ((entry->handle | P2C_SLOT_MASK) != UINTPTR_MAX) {
        p2c_free_slot = slot;
    }
}

/* mark: a handle that is older than every variable made from now on. */
void *p2c_mark_tracked(void);

/* release: disposes of every variable that is younger than `mark`. */
void p2c_release_tracked(const void *mark, const char *where);

static inline bool p2c_is_current(const void *handle)
{
    uintptr_t slot = (uintptr_t)handle & P2C_SLOT_MASK;
    return slot < p2c_slot_count && p2c_slots[slot].handle == (uintptr_t)handle;
}

/* The variable that a pointer identifies. */
static inline void *p2c_follow(const void *handle, const char *name, const char *where)
{
    if (!p2c_is_current(handle)) {
        p2c_fail_pointer(handle, name, where);
    }
    return p2c_slots[(uintptr_t)handle & P2C_SLOT_MASK].variable;
}

/* A pointer that is copied or compared: after dispose, every pointer to the variable is undefined. */
static inline void *p2c_live(const void *handle, const char *name, const char *where)
{
    if (handle && !p2c_is_current(handle)) {
        p2c_fail_pointer(handle, name, where);
    }
    return (void *)(uintptr_t)handle;
}

#endif
