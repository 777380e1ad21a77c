#include "get_mem.h"

#include <stdlib.h>

enum { P2C_SMALL_BLOCKS_REGION = 262144 };

/* A piece of memory from the C library: many small blocks, or one large one. Regions are listed
   newest first, which is the order in which Release frees them. */
typedef struct p2c_region {
    struct p2c_region *newer, *older;
    unsigned char *top; /* of the small blocks when this region was made */
    size_t size;
    bool large;
} p2c_region;

/* Where a region's first block begins: past the p2c_region and a header, and aligned. */
enum { P2C_REGION_START = 64 };

unsigned char *p2c_free_blocks[P2C_BLOCK_CLASSES];
size_t p2c_heap_used;
void *p2c_heap_error;

static unsigned char p2c_below_heap;
void *p2c_heap_org = &p2c_below_heap;

static p2c_region *p2c_regions;

/* Where the next small block will begin, and how far such blocks may reach. */
static unsigned char *p2c_heap_top, *p2c_heap_limit;

/* Whether to try again for `size` bytes. If not, HeapError has asked for nil. */
static bool p2c_heap_may_retry(int64_t size, const char *where)
{
    int16_t (*handler)(uint16_t);
    memcpy(&handler, &p2c_heap_error, sizeof handler);
    int answer = handler ? handler((uint16_t)(size > UINT16_MAX ? UINT16_MAX : size)) : 0;
    if (answer == 0) {
        p2c_fail(203, where, "out of memory: %lld bytes were asked for", (long long)size);
    }
    return answer != 1;
}

/* Gives the place of a new region's first block. */
static unsigned char *p2c_add_region(int64_t size, bool large, const char *where)
{
    p2c_region *region = NULL;
    do {
        if (size >= 0 && size < PTRDIFF_MAX - P2C_REGION_START) {
            region = calloc(1, P2C_REGION_START + (size_t)size);
        }
    } while (!region && p2c_heap_may_retry(size, where));
    if (!region) {
        return NULL;
    }
    *region = (p2c_region){NULL, p2c_regions, p2c_heap_top, (size_t)size, large};
    if (p2c_regions) {
        p2c_regions->newer = region;
    }
    p2c_regions = region;
    return (unsigned char *)region + P2C_REGION_START;
}

static void p2c_remove_region(p2c_region *region)
{
    *(region->newer ? &region->newer->older : &p2c_regions) = region->older;
    if (region->older) {
        region->older->newer = region->newer;
    }
    free(region);
}

/* A small block from the top of the heap. */
static unsigned char *p2c_raise_heap(size_t size_class, const char *where)
{
    size_t size = size_class * P2C_BLOCK_STEP;
    if (!p2c_heap_top || (size_t)(p2c_heap_limit - p2c_heap_top) < size) {
        unsigned char *start = p2c_add_region(P2C_SMALL_BLOCKS_REGION, false, where);
        if (!start) {
            return NULL;
        }
        p2c_heap_top = start;
        p2c_heap_limit = start + P2C_SMALL_BLOCKS_REGION;
    }
    p2c_heap_top += size;
    return p2c_claim_block(p2c_heap_top - size, size_class);
}

void *p2c_get_fresh_mem(int64_t size, const char *where)
{
    if (p2c_block_is_small(size)) {
        return p2c_raise_heap(p2c_block_class(size), where);
    }
    unsigned char *block = p2c_add_region(size, true, where);
    p2c_heap_used += block ? (size_t)size : 0;
    return block ? p2c_claim_block(block, 0) : NULL;
}

void p2c_free_large_mem(void *block, const char *where)
{
    uint64_t header;
    void *start = (void *)((uintptr_t)block - P2C_BLOCK_HEADER);
    memcpy(&header, start, sizeof header);
    if (header != P2C_BLOCK_IN_USE) {
        p2c_fail(204, where, "the pointer to be freed is not from the heap, or is already free");
    }
    p2c_region *region = (p2c_region *)((uintptr_t)block - P2C_REGION_START);
    *(volatile unsigned char *)start = 0; /* so that freeing it again is noticed */
    p2c_heap_used -= region->size;
    p2c_remove_region(region);
}

/* A mark lies just below the next small block, and so below every region made from now on. */
void *p2c_tp_mark(void)
{
    size_t size_class = p2c_block_class(0);
    unsigned char *next = p2c_raise_heap(size_class, NULL);
    if (!next) {
        return NULL;
    }
    if (p2c_regions->top != next) { /* else the block stays, to part the mark from that region */
        p2c_heap_top = next;
    }
    p2c_heap_used -= size_class * P2C_BLOCK_STEP;
    return p2c_heap_top - 1;
}

static unsigned char *p2c_region_start(p2c_region *region)
{
    return (unsigned char *)region + P2C_REGION_START;
}

static bool p2c_region_holds(p2c_region *region, const void *address)
{
    return (uintptr_t)address + 1 - (uintptr_t)p2c_region_start(region) <= region->size + 1;
}

/* Whether a region that is newer than `home` was made before a place in it was given out. */
static bool p2c_region_precedes(const p2c_region *region, p2c_region *home, const void *place)
{
    return region->large && p2c_region_holds(home, region->top) &&
           region->top <= (const unsigned char *)place;
}

/* Finds the limit and the bytes in use, when all below the top counts as in use. */
static void p2c_measure_heap(void)
{
    unsigned char *top = p2c_heap_top;
    p2c_heap_used = 0;
    for (p2c_region *region = p2c_regions; region; region = region->older) {
        if (region->large) {
            p2c_heap_used += region->size;
            continue;
        }
        if (top == p2c_heap_top) {
            p2c_heap_limit = p2c_region_start(region) + region->size;
        }
        p2c_heap_used += (size_t)(top - p2c_region_start(region));
        top = region->top;
    }
}

void p2c_tp_release(const void *mark, const char *where)
{
    p2c_region *home = p2c_regions;
    if (mark == &p2c_below_heap) {
        while (p2c_regions) {
            p2c_remove_region(p2c_regions);
        }
        memset(p2c_free_blocks, 0, sizeof p2c_free_blocks);
        p2c_heap_top = NULL;
        p2c_heap_used = 0;
        return;
    }
    while (home && !p2c_region_holds(home, mark)) {
        home = home->older;
    }
    if (!home) {
        p2c_fail(204, where, "the pointer to be released is not in the heap");
    }
    while (p2c_regions != home && !p2c_region_precedes(p2c_regions, home, mark)) {
        p2c_remove_region(p2c_regions);
    }
    if (home->large) {
        p2c_heap_top = home->top;
        p2c_remove_region(home);
    } else {
        ptrdiff_t offset = (const unsigned char *)mark - p2c_region_start(home);
        p2c_heap_top = p2c_region_start(home) + (offset + 1) / P2C_BLOCK_STEP * P2C_BLOCK_STEP;
    }
    memset(p2c_free_blocks, 0, sizeof p2c_free_blocks);
    p2c_measure_heap();
}

int32_t p2c_mem_avail(void)
{
    const size_t nominal = (size_t)128 << 20;
    return (int32_t)(p2c_heap_used < nominal ? nominal - p2c_heap_used : 0);
}
