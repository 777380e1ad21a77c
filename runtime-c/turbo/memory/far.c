#include "far.h"

#include "../system/get_mem.h"

#include <string.h>

/* The segments of the PC's own memory, below 0100h and from A000h to BFFFh, are never given out. */
enum {
    P2C_NARROW_WINDOWS = 0x0100, /* one segment for 64 KiB */
    P2C_PARAGRAPHS = 0x1000,     /* of blocks and variables */
    P2C_PARAGRAPHS_END = 0xA000,
    P2C_WIDE_WINDOWS = 0xC000, /* one segment for each paragraph of 64 KiB */
    P2C_WIDE_WINDOWS_END = 0xF000,
    P2C_WINDOW_PARAGRAPHS = 0x1000,
    P2C_WINDOW_REACH = 0x8000 /* an address this far into a window gets the next */
};

/* A stretch of the host's memory that has a segment. */
typedef struct {
    uintptr_t start;
    uint32_t size;
    uint16_t segment;
} p2c_stretch;

/* In the order of their starts. */
typedef struct {
    p2c_stretch *items;
    size_t count, room;
} p2c_stretches;

uintptr_t p2c_segments[65536];
uint16_t p2c_segment_backs[65536];

/* Blocks never overlap. A window serves whatever is in no block, and lasts for good. */
static p2c_stretches p2c_far_blocks, p2c_far_windows;

/* How many of them start at `address` or below it. */
static size_t p2c_stretches_up_to(const p2c_stretches *list, uintptr_t address)
{
    size_t low = 0, high = list->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (list->items[middle].start <= address) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static void p2c_add_stretch(p2c_stretches *list, p2c_stretch stretch, size_t paragraphs)
{
    size_t position = p2c_stretches_up_to(list, stretch.start);
    if (list->count == list->room) {
        list->room = 2 * list->room + 16;
        list->items = p2c_reallocate(list->items, list->room * sizeof stretch, NULL);
    }
    memmove(list->items + position + 1, list->items + position,
            (list->count++ - position) * sizeof stretch);
    list->items[position] = stretch;
    for (size_t i = 0; i < paragraphs; i++) {
        size_t left = stretch.size - 16 * i, spare = left < 0xFFFF ? 0xFFFF - left : 0;
        p2c_segments[stretch.segment + i] = stretch.start + 16 * i;
        p2c_segment_backs[stretch.segment + i] = list == &p2c_far_blocks ? (uint16_t)(spare / 2) : 0;
    }
}

/* With one for the address just past the end. */
static size_t p2c_paragraphs_of(size_t size)
{
    return size / 16 + 1;
}

/* The fewest paragraphs that have been sought in vain since any were given back. */
static size_t p2c_too_many_paragraphs = P2C_PARAGRAPHS_END;

/* The first of so many free segments in a row, or zero. */
static uint16_t p2c_find_paragraphs(size_t count)
{
    static size_t next = P2C_PARAGRAPHS;
    size_t found = 0;
    if (count >= p2c_too_many_paragraphs) {
        return 0;
    }
    for (size_t left = P2C_PARAGRAPHS_END - P2C_PARAGRAPHS + count; left > 0; left--) {
        if (next == P2C_PARAGRAPHS_END) {
            next = P2C_PARAGRAPHS;
            found = 0;
        }
        found = p2c_segments[next++] ? 0 : found + 1;
        if (found == count) {
            return (uint16_t)(next - count);
        }
    }
    p2c_too_many_paragraphs = count;
    return 0;
}

/* A block whose memory is in use again has ended, so nothing has to tell when one does. */
static void p2c_forget_blocks(uintptr_t start, size_t size)
{
    p2c_stretch *blocks = p2c_far_blocks.items;
    size_t end = p2c_stretches_up_to(&p2c_far_blocks, start + size - 1), first = end;
    for (; first > 0 && blocks[first - 1].start + blocks[first - 1].size > start; first--) {
        const p2c_stretch *block = &blocks[first - 1];
        memset(p2c_segments + block->segment, 0, p2c_paragraphs_of(block->size) * sizeof(uintptr_t));
        p2c_too_many_paragraphs = P2C_PARAGRAPHS_END;
    }
    if (first < end) {
        memmove(blocks + first, blocks + end, (p2c_far_blocks.count - end) * sizeof *blocks);
        p2c_far_blocks.count -= end - first;
    }
}

static p2c_far p2c_open_window(uintptr_t start)
{
    static size_t wide = P2C_WIDE_WINDOWS, narrow = P2C_NARROW_WINDOWS;
    bool is_wide = wide < P2C_WIDE_WINDOWS_END;
    size_t *next = is_wide ? &wide : &narrow, paragraphs = is_wide ? P2C_WINDOW_PARAGRAPHS : 1;
    p2c_stretch window = {start, P2C_WINDOW_REACH, (uint16_t)*next};
    if (*next == P2C_PARAGRAPHS) {
        p2c_fail(203, NULL, "out of memory: pointers of four bytes have no segment left");
    }
    *next += paragraphs;
    p2c_add_stretch(&p2c_far_windows, window, paragraphs);
    return p2c_ptr(window.segment, 0);
}

/* The one that holds `address`, or NULL. */
static const p2c_stretch *p2c_stretch_at(const p2c_stretches *list, uintptr_t address)
{
    size_t position = p2c_stretches_up_to(list, address);
    const p2c_stretch *found = position > 0 ? &list->items[position - 1] : NULL;
    return found && address - found->start <= found->size ? found : NULL;
}

p2c_far p2c_far_of(const void *address)
{
    uintptr_t place = (uintptr_t)address;
    const p2c_stretch *home = p2c_stretch_at(&p2c_far_blocks, place);
    if (place <= 0xFFFF) {
        return (p2c_far)place;
    }
    if (!home) {
        home = p2c_stretch_at(&p2c_far_windows, place);
    }
    if (!home) {
        return p2c_open_window(place);
    }
    uintptr_t offset = place - home->start;
    return p2c_ptr((uint16_t)(home->segment + (offset >> 16 << 12)), (uint16_t)offset);
}

static void p2c_claim_segments(uintptr_t start, size_t size)
{
    const p2c_stretch *known = p2c_stretch_at(&p2c_far_blocks, start);
    if (known && known->start == start && known->size == size) {
        return;
    }
    p2c_forget_blocks(start, size);
    uint16_t segment = p2c_find_paragraphs(p2c_paragraphs_of(size));
    if (segment) {
        p2c_stretch block = {start, (uint32_t)size, segment};
        p2c_add_stretch(&p2c_far_blocks, block, p2c_paragraphs_of(size));
    } else if (size > P2C_WINDOW_REACH) {
        known = p2c_stretch_at(&p2c_far_windows, start);
        if (!known || known->start != start) {
            p2c_open_window(start);
        }
    }
}

p2c_far p2c_far_within(const void *variable, size_t size, const void *part)
{
    p2c_claim_segments((uintptr_t)variable, size);
    return p2c_far_of(part);
}

p2c_far p2c_far_part(const void *variable, const void *part)
{
    return p2c_far_plus(p2c_far_of(variable), (const char *)part - (const char *)variable, 1);
}

void *p2c_get_far_mem(int64_t size, const char *where)
{
    void *block = p2c_get_mem(size, where);
    if (block) {
        p2c_claim_segments((uintptr_t)block, size > 0 ? (size_t)size : 1);
    }
    return block;
}

p2c_far p2c_far_plus(p2c_far pointer, int64_t count, size_t size)
{
    int64_t distance = count * (int64_t)size, offset = p2c_ofs(pointer) + distance;
    if ((offset >= 0 && offset <= 0xFFFF) || !p2c_segments[p2c_seg(pointer)]) {
        return p2c_ptr(p2c_seg(pointer), (uint16_t)offset);
    }
    /* A block may be larger than a segment here. */
    return p2c_far_of((void *)((uintptr_t)p2c_near(pointer) + (uintptr_t)distance));
}

void p2c_fail_to_reach(p2c_far pointer, const char *where)
{
    if (p2c_seg(pointer) == 0) {
        p2c_fail(216, where, "nil pointer dereferenced");
    }
    p2c_fail(216, where, "no variable is at the address %04X:%04X", (unsigned)p2c_seg(pointer),
             (unsigned)p2c_ofs(pointer));
}
