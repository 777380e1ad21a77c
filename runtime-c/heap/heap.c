#include "heap.h"

void *p2c_free_lists[256];

void *p2c_new_large(size_t size, const char *where)
{
    void *block = p2c_reallocate(NULL, size, where);
#ifdef P2C_ADDRESS_SANITIZER
    /* A Pascal program need not dispose of its variables. */
    extern void __lsan_ignore_object(const void *);
    __lsan_ignore_object(block);
#endif
    return block;
}

P2C_COLD void *p2c_refill(size_t size, const char *where)
{
    size_t step = (size + 7) / 8 * 8;
    size_t length = 16000 / step * step;
    unsigned char *slab = p2c_new_large(length, where);
    void *first = NULL;
    for (size_t offset = length; offset > 0; offset -= step) {
        first = memcpy(slab + offset - step, &first, sizeof first);
    }
    return first;
}
