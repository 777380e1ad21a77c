/* The heap of a Turbo Pascal program: New and GetMem, Dispose and FreeMem, Mark and Release.

   Programs free with the wrong size and read what they have just freed, so each block has a header,
   which holds its size class while it is in use and the link of a free list afterwards. */

#ifndef P2C_TURBO_GET_MEM_H
#define P2C_TURBO_GET_MEM_H

#include "../../core/base.h"

#include <string.h>

/* A block of class n takes 16 * n bytes, 8 of them its header. Class 0 is for larger blocks. */
enum { P2C_BLOCK_HEADER = 8, P2C_BLOCK_STEP = 16, P2C_BLOCK_CLASSES = 66 };

/* Added to the class in a header. No address of a block looks like this, as it is odd. */
#define P2C_BLOCK_IN_USE UINT64_C(0xA110CA7E00000001)

extern unsigned char *p2c_free_blocks[P2C_BLOCK_CLASSES];

/* Bytes in use. */
extern size_t p2c_heap_used;

/* HeapError, which holds an `int16_t (*)(uint16_t)`. */
extern void *p2c_heap_error;

/* Gives a block that has never been used. */
void *p2c_get_fresh_mem(int64_t size, const char *where);

/* Frees a large block, or stops because this is no block. */
void p2c_free_large_mem(void *block, const char *where);

static inline size_t p2c_block_class(int64_t size)
{
    size_t steps = ((size_t)size + P2C_BLOCK_HEADER + P2C_BLOCK_STEP - 1) / P2C_BLOCK_STEP;
    return steps < 2 ? 2 : steps;
}

static inline bool p2c_block_is_small(int64_t size)
{
    return size >= 0 && size <= (P2C_BLOCK_CLASSES - 1) * P2C_BLOCK_STEP - P2C_BLOCK_HEADER;
}

static inline void *p2c_claim_block(unsigned char *block, size_t size_class)
{
    uint64_t header = P2C_BLOCK_IN_USE + 2 * size_class;
    memcpy(block - P2C_BLOCK_HEADER, &header, sizeof header);
    p2c_heap_used += size_class * P2C_BLOCK_STEP;
    return block;
}

/* New and GetMem: at least 24 bytes, aligned for any type. `where` may be NULL. */
static inline void *p2c_get_mem(int64_t size, const char *where)
{
    if (p2c_block_is_small(size)) {
        size_t size_class = p2c_block_class(size);
        unsigned char *block = p2c_free_blocks[size_class];
        if (block) {
            memcpy(&p2c_free_blocks[size_class], block - P2C_BLOCK_HEADER, sizeof block);
            return p2c_claim_block(block, size_class);
        }
    }
    return p2c_get_fresh_mem(size, where);
}

/* Dispose and FreeMem; nil is ignored. `where` may be NULL. */
static inline void p2c_free_mem(void *block, const char *where)
{
    if (block) {
        unsigned char *start = (unsigned char *)((uintptr_t)block - P2C_BLOCK_HEADER);
        uint64_t header;
        memcpy(&header, start, sizeof header);
        uint64_t size_class = (header - P2C_BLOCK_IN_USE) / 2;
        if (size_class == 0 || size_class >= P2C_BLOCK_CLASSES || header % 2 == 0) {
            p2c_free_large_mem(block, where);
            return;
        }
        memset(start, 0, P2C_BLOCK_HEADER);
        memcpy(start, &p2c_free_blocks[size_class], sizeof block);
        p2c_free_blocks[size_class] = block;
        p2c_heap_used -= (size_t)size_class * P2C_BLOCK_STEP;
    }
}

/* Mark: the present top of the heap. */
void *p2c_tp_mark(void);

/* HeapOrg: a mark below everything. */
extern void *p2c_heap_org;

/* Release: frees everything above a mark, or a variable and everything above it. */
void p2c_tp_release(const void *mark, const char *where);

/* MemAvail and MaxAvail: what is left of a nominal 128 MiB, which is not a limit. */
int32_t p2c_mem_avail(void);

#endif
