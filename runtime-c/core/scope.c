#include "scope.h"

#include "../files/stream.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* A variable with files in it, or the copy of an array. */
typedef struct {
    void *start;
    size_t size;
    const char *name;
    void (*release)(void *start, size_t size);
} p2c_owned;

static p2c_owned *p2c_owned_stack;
static size_t p2c_owned_count;

static void p2c_own(p2c_owned thing)
{
    static size_t room;
    if (p2c_owned_count == room) {
        room = 2 * room + 16;
        p2c_owned_stack = p2c_reallocate(p2c_owned_stack, room * sizeof thing, NULL);
    }
    p2c_owned_stack[p2c_owned_count++] = thing;
}

static bool p2c_is_inside(const void *part, const void *whole, size_t size)
{
    return (uintptr_t)part - (uintptr_t)whole < size;
}

static void p2c_discard(p2c_stream *s)
{
    p2c_file *f = s->owner;
    if (!p2c_stream_close(s)) {
        p2c_io_error(f, 101, "write", strerror(errno));
    }
    p2c_stream_destroy(s);
    f->stream = NULL;
}

void p2c_close_files(void *variable, size_t size)
{
    /* A lone file has at most one stream, which is seldom far from the newest. */
    size_t most = size / sizeof(p2c_file);
    for (p2c_stream *s = p2c_streams, *older; s && most > 0; s = older) {
        older = s->older;
        if (p2c_is_inside(s->owner, variable, size)) {
            p2c_discard(s);
            most--;
        }
    }
}

void p2c_own_files(void *variable, size_t size, const char *name)
{
    memset(variable, 0, size);
    if (size == sizeof(p2c_file)) {
        ((p2c_file *)variable)->name = name;
    }
    p2c_own((p2c_owned){ variable, size, name, p2c_close_files });
}

const char *p2c_owner_name(const void *file)
{
    for (size_t i = p2c_owned_count; i > 0; i--) {
        const p2c_owned *thing = &p2c_owned_stack[i - 1];
        if (p2c_is_inside(file, thing->start, thing->size)) {
            return thing->name;
        }
    }
    return NULL;
}

static void p2c_free_copy(void *copy, size_t size)
{
    (void)size;
    free(copy);
}

void *p2c_own_copy(const void *array, size_t size, const char *where)
{
    void *copy = memcpy(p2c_reallocate(NULL, size, where), array, size);
    p2c_own((p2c_owned){ copy, size, NULL, p2c_free_copy });
    return copy;
}

void p2c_release(size_t count)
{
    for (; count > 0; count--) {
        p2c_owned thing = p2c_owned_stack[--p2c_owned_count];
        thing.release(thing.start, thing.size);
    }
}

void p2c_run_with_labels(p2c_jump_target *target, void (*body)(void *context, int label),
                         void *context)
{
    target->depth = p2c_owned_count;
    target->label = -1;
    (void)setjmp(target->registers);
    body(context, target->label);
}

P2C_NORETURN void p2c_goto(p2c_jump_target *target, int label)
{
    p2c_release(p2c_owned_count - target->depth);
    target->label = label;
    longjmp(target->registers, 1);
}
