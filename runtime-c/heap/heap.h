/* new and dispose (ISO 7185 6.6.5.3): a free list for each small size, and no block headers. */

#ifndef P2C_HEAP_H
#define P2C_HEAP_H

#include "../core/base.h"

#include <stdlib.h>
#include <string.h>

/* AddressSanitizer sees only what comes straight from malloc. */
#if defined __SANITIZE_ADDRESS__
#define P2C_ADDRESS_SANITIZER
#elif defined __has_feature
#if __has_feature(address_sanitizer)
#define P2C_ADDRESS_SANITIZER
#endif
#endif

#ifdef P2C_ADDRESS_SANITIZER
#define P2C_IS_POOLED(size) false
#else
#define P2C_IS_POOLED(size) ((size) - 1 < 2048)
#endif

/* List n holds free blocks of 8 * (n + 1) bytes, each starting with the address of the next. */
extern void *p2c_free_lists[256];

/* Fills the empty free list for this size, and gives its first block. */
P2C_COLD void *p2c_refill(size_t size, const char *where);

/* A block that is too large for the free lists. */
void *p2c_new_large(size_t size, const char *where);

/* A new variable. `where` may be NULL. */
static inline void *p2c_new(size_t size, const char *where)
{
    if (P2C_IS_POOLED(size)) {
        void **list = &p2c_free_lists[(size - 1) / 8];
        void *block = *list ? *list : p2c_refill(size, where);
        memcpy(list, block, sizeof *list);
        return block;
    }
    return p2c_new_large(size, where);
}

/* A new variable with every byte zero, as one that contains files needs. */
static inline void *p2c_new_zeroed(size_t size, const char *where)
{
    return memset(p2c_new(size, where), 0, size);
}

/* Frees a variable of the size that p2c_new was given; nil is ignored. */
static inline void p2c_dispose(void *block, size_t size)
{
    if (!P2C_IS_POOLED(size)) {
        free(block);
    } else if (block) {
        void **list = &p2c_free_lists[(size - 1) / 8];
        memcpy(block, list, sizeof *list);
        *list = block;
    }
}

/* The argument of dispose, which must not be nil. */
static inline void *p2c_disposable(void *block, const char *where)
{
    if (!block) {
        p2c_fail(204, where, "dispose of nil");
    }
    return block;
}

#endif
