/* Pointers of four bytes: a segment in the upper half and an offset in the lower.

   A segment stands for a place in the host's memory. A block of the heap, or a variable, gets one
   segment for each 16 of its bytes, so a pointer into it can be normalised as under DOS. */

#ifndef P2C_TURBO_FAR_H
#define P2C_TURBO_FAR_H

#include "../../core/base.h"

typedef uint32_t p2c_far;

/* Where each segment begins, or zero. */
extern uintptr_t p2c_segments[65536];

/* For each segment, how many of the highest offsets lie before its start. Offsets wrap around under
   DOS, so a pointer to an array's first element can be set a little before its block. */
extern uint16_t p2c_segment_backs[65536];

static inline void *p2c_in_segment(uintptr_t start, p2c_far pointer)
{
    uint16_t back = p2c_segment_backs[pointer >> 16];
    return (void *)(start - back + ((pointer + back) & 0xFFFF));
}

/* The host's address. A number that leads nowhere, such as nil, stays what it is. */
static inline void *p2c_near(p2c_far pointer)
{
    uintptr_t start = p2c_segments[pointer >> 16];
    return start ? p2c_in_segment(start, pointer) : (void *)(uintptr_t)pointer;
}

P2C_NORETURN void p2c_fail_to_reach(p2c_far pointer, const char *where);

/* The same, for a pointer that is followed. */
static inline void *p2c_reach(p2c_far pointer, const char *where)
{
    uintptr_t start = p2c_segments[pointer >> 16];
    if (!start) {
        p2c_fail_to_reach(pointer, where);
    }
    return p2c_in_segment(start, pointer);
}

/* The pointer to an address of the host. */
p2c_far p2c_far_of(const void *address);

/* The same, for a part of a variable. All its parts have one segment. */
p2c_far p2c_far_within(const void *variable, size_t size, const void *part);

/* The same, for a part of a variable that may itself be a part. */
p2c_far p2c_far_part(const void *variable, const void *part);

/* New and GetMem of a block that has its own segments, as long as there are any left. */
void *p2c_get_far_mem(int64_t size, const char *where);

/* The pointer that is `count` variables of `size` bytes further on. */
p2c_far p2c_far_plus(p2c_far pointer, int64_t count, size_t size);

/* Ptr */
static inline p2c_far p2c_ptr(uint16_t segment, uint16_t offset)
{
    return (p2c_far)segment << 16 | offset;
}

/* Seg */
static inline uint16_t p2c_seg(p2c_far pointer)
{
    return (uint16_t)(pointer >> 16);
}

/* Ofs */
static inline uint16_t p2c_ofs(p2c_far pointer)
{
    return (uint16_t)pointer;
}

#endif
