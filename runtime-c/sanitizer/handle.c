#include "handle.h"

p2c_slot *p2c_slots;
p2c_slot_detail *p2c_slot_details;
size_t p2c_slot_count;
size_t p2c_free_slot;
uint64_t p2c_variables_made;

P2C_NORETURN void p2c_fail_pointer(const void *handle, const char *name, const char *where)
{
    if (!handle) {
        p2c_fail(216, where, "nil pointer dereferenced: %s", name);
    }
    p2c_fail(204, where, "%s is a dangling pointer: its variable has been disposed of", name);
}

P2C_COLD void p2c_add_slot(const char *where)
{
    static size_t room;
    if (p2c_slot_count == room) {
        room = 2 * room + 1024;
        p2c_slots = p2c_reallocate(p2c_slots, room * sizeof *p2c_slots, where);
        p2c_slot_details = p2c_reallocate(p2c_slot_details, room * sizeof *p2c_slot_details, where);
    }
    if (p2c_slot_count == 0) {
        p2c_slots[p2c_slot_count++] = (p2c_slot){ 1, NULL };
    }
    /* Past here, a handle could look like poison. */
    if (p2c_slot_count > P2C_SLOT_MASK / 0xFF * 0xF0) {
        p2c_fail(203, where, "out of memory: too many variables for --checks full");
    }
    p2c_free_slot = p2c_slot_count++;
    p2c_slots[p2c_free_slot].handle = p2c_free_slot;
    p2c_slot_details[p2c_free_slot].age = 0;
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
        const p2c_slot_detail *detail = &p2c_slot_details[slot];
        if (detail->size > 0 && detail->age > age) {
            p2c_dispose_tracked((void *)p2c_slots[slot].handle, detail->size, where);
        }
    }
}
