#include "mark.h"

#include <stdlib.h>
#include <string.h>

/* Variables are cut from the newest chunk, upwards. */
typedef struct p2c_chunk {
    struct p2c_chunk *older;
    size_t used, size;
    uint64_t words[];
} p2c_chunk;

static p2c_chunk *p2c_chunks;

/* List n holds disposed variables of n words, each starting with the address of the next. */
static void *p2c_disposed[65];

static size_t p2c_words_for(size_t size)
{
    return size > 0 ? (size - 1) / 8 + 1 : 1;
}

/* The top of the heap, with at least this much room above it. */
static uint64_t *p2c_room_at_top(size_t words, const char *where)
{
    if (!p2c_chunks || p2c_chunks->size - p2c_chunks->used < words) {
        size_t size = words > 8000 ? words : 8000;
        p2c_chunk *chunk = p2c_reallocate(NULL, sizeof *chunk + 8 * size, where);
        chunk->older = p2c_chunks;
        chunk->used = 0;
        chunk->size = size;
        p2c_chunks = chunk;
    }
    return p2c_chunks->words + p2c_chunks->used;
}

void *p2c_new_marked(size_t size, const char *where)
{
    size_t words = p2c_words_for(size);
    void *block = words <= 64 ? p2c_disposed[words] : NULL;
    if (block) {
        memcpy(&p2c_disposed[words], block, sizeof block);
    } else {
        block = p2c_room_at_top(words, where);
        p2c_chunks->used += words;
    }
    return memset(block, 0, size);
}

void p2c_dispose_marked(void *block, size_t size)
{
    size_t words = p2c_words_for(size);
    if (block && words <= 64) {
        memcpy(block, &p2c_disposed[words], sizeof block);
        p2c_disposed[words] = block;
    } else if (block && (uint64_t *)block + words == p2c_chunks->words + p2c_chunks->used) {
        p2c_chunks->used -= words;
    }
}

void *p2c_mark(void)
{
    return p2c_room_at_top(1, NULL);
}

void p2c_release_to(const void *mark, const char *where)
{
    p2c_chunk *kept = p2c_chunks;
    while (kept && ((uintptr_t)mark - (uintptr_t)kept->words) / 8 >= kept->size) {
        kept = kept->older;
    }
    if (!kept) {
        p2c_fail(204, where, "release of a pointer that is not a mark");
    }
    while (p2c_chunks != kept) {
        p2c_chunk *newest = p2c_chunks;
        p2c_chunks = newest->older;
        free(newest);
    }
    size_t used = ((uintptr_t)mark - (uintptr_t)kept->words) / 8;
    kept->used = used < kept->used ? used : kept->used;
    memset(p2c_disposed, 0, sizeof p2c_disposed);
}
