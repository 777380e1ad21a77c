#include "handle.h"

#include "../heap.h"

/* What is needed only to dispose of a slot's variable, kept apart so that the slots are small. */
typedef struct {
    uint64_t age; /* how many variables were made before it; in a free slot, the next free one */
    size_t size;  /* 0 in a free slot */
} p2c_slot_detail;

p2c_slot *p2c_slots;
size_t p2c_slot_count;

static p2c_slot_detail *p2c_slot_details;
static size_t p2c_slot_room, p2c_free_slot;
static uint64_t p2c_variables_made;

P2C_NORETURN void p2c_fail_pointer(const void *handle, const char *name, const char *where)
{
    if (!handle) {
        p2c_fail(216, where, "nil pointer dereferenced: %s", name);
    }
    p2c_fail(204, where, "%s is a dangling pointer: its variable has been disposed of", name);
}

static size_t p2c_add_slot(const char *where)
{
    if (p2c_slot_count == p2c_slot_room) {
        p2c_slot_room = 2 * p2c_slot_room + 1024;
        p2c_slots = p2c_reallocate(p2c_slots, p2c_slot_room * sizeof *p2c_slots, where);
        p2c_slot_details =
            p2c_reallocate(p2c_slot_details, p2c_slot_room * sizeof *p2c_slot_details, where);
    }
    if (p2c_slot_count == 0) {
        p2c_slots[p2c_slot_count++] = (p2c_slot){ 1, NULL };
    }
    /* Past here, a handle could look like poison. */
    if (p2c_slot_count > P2C_SLOT_MASK / 0xFF * 0xF0) {
        p2c_fail(203, where, "out of memory: too many variables for --checks full");
    }
    p2c_slots[p2c_slot_count].handle = p2c_slot_count;
    return p2c_slot_count++;
}

void *p2c_new_tracked(size_t size, const char *where)
{
    size_t slot = p2c_free_slot;
    if (slot > 0) {
        p2c_free_slot = (size_t)p2c_slot_details[slot].age;
    } else {
        slot = p2c_add_slot(where);
    }
    p2c_slots[slot].variable = p2c_undefine(p2c_new(size, where), size);
    p2c_slot_details[slot] = (p2c_slot_detail){ p2c_variables_made++, size };
    return (void *)p2c_slots[slot].handle;
}

void p2c_dispose_tracked(const void *handle, const char *where)
{
    size_t slot = (uintptr_t)handle & P2C_SLOT_MASK;
    p2c_slot *entry = &p2c_slots[slot];
    p2c_check_unheld(P2C_HEAP_VARIABLE, entry->variable, "a variable is disposed of", where);
    p2c_dispose(entry->variable, p2c_slot_details[slot].size);
    p2c_slot_details[slot] = (p2c_slot_detail){ p2c_free_slot, 0 };
    entry->handle += P2C_SLOT_MASK + 1;
    /* A slot that reaches its last generation is not used again. */
    if ((entry->handle | P2C_SLOT_MASK) != UINTPTR_MAX) {
        p2c_free_slot = slot;
    }
}

void *p2c_mark_tracked(void)
{
    return p2c_new_tracked(1, NULL);
}

void p2c_release_tracked(const void *mark, const char *where)
{
    p2c_follow(mark, "the mark", where);
    uint64_t age = p2c_slot_details[(uintptr_t)mark & P2C_SLOT_MASK].age;
    for (size_t slot = 1; slot < p2c_slot_count; slot++) {
        if (p2c_slot_details[slot].size > 0 && p2c_slot_details[slot].age > age) {
            p2c_dispose_tracked((void *)p2c_slots[slot].handle, where);
        }
    }
}
