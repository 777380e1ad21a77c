#include "activation.h"

#include <stdio.h>

#ifdef P2C_POSIX
#include <sys/resource.h>
#endif

p2c_activation *p2c_activations;
p2c_activation *p2c_active;
p2c_activation *p2c_last_activation;
size_t p2c_hold_count;
uintptr_t p2c_stack_start, p2c_stack_room;

/* Without a way to ask, it is the megabyte that Windows gives. */
static uintptr_t p2c_stack_size(void)
{
#ifdef P2C_POSIX
    const uintptr_t most = (uintptr_t)1 << 29;
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) == 0) {
        return limit.rlim_cur < most ? (uintptr_t)limit.rlim_cur : most;
    }
#endif
    return (uintptr_t)1 << 20;
}

/* Prints the innermost and the outermost calls, with a routine's calls of itself as one line. */
static void p2c_print_calls(void)
{
    enum { INNERMOST = 12, OUTERMOST = 4 };
    const p2c_activation *inner = p2c_active;
    for (int lines = 0; inner > p2c_activations; lines++) {
        if (lines == INNERMOST && inner - p2c_activations > OUTERMOST + 1) {
            fprintf(stderr, "  ... %ld more calls\n", (long)(inner - p2c_activations - OUTERMOST));
            inner = p2c_activations + OUTERMOST;
        }
        const p2c_activation *caller = inner - 1;
        while (caller > p2c_activations && caller->routine == inner->routine &&
               caller[-1].routine == inner->routine && caller[-1].call == caller->call) {
            caller--;
        }
        fprintf(stderr, "  in %s, called from %s", inner->routine, caller->routine);
        if (caller->call) {
            fprintf(stderr, " at %s", caller->call);
        }
        if (inner - caller > 1) {
            fprintf(stderr, " (%ld times)", (long)(inner - caller));
        }
        fputc('\n', stderr);
        inner = caller;
    }
}

static void p2c_grow_activations(size_t depth)
{
    size_t count = 2 * depth + 64;
    p2c_activations = p2c_reallocate(p2c_activations, count * sizeof *p2c_activations, NULL);
    p2c_active = p2c_activations + depth;
    p2c_last_activation = p2c_activations + count - 1;
}

void p2c_start_checks(const char *program, size_t largest)
{
    /* A routine's frame is made before it is checked, and the report needs some stack too. */
    uintptr_t size = p2c_stack_size();
    uintptr_t margin = size / 16 + 65536 + (largest < size / 8 ? 3 * largest : size / 8 * 3);
    p2c_stack_start = P2C_STACK_ADDRESS();
    p2c_stack_room = size > 2 * margin ? size - margin : size / 2;
    p2c_grow_activations(0);
    *p2c_active = (p2c_activation){ program, NULL, 0 };
    p2c_hooks.explain = p2c_print_calls;
}

P2C_COLD void p2c_deepen(uintptr_t stack, const char *routine)
{
    if (!p2c_activations) {
        p2c_start_checks("C", 0); /* a unit, called from a C program */
    } else if (stack - p2c_stack_start + p2c_stack_room > 2 * p2c_stack_room) {
        p2c_stack_room = UINTPTR_MAX / 2; /* exit procedures may still run */
        p2c_fail(202, p2c_active->call, "stack overflow in a call of %s", routine);
    } else {
        p2c_grow_activations((size_t)(p2c_active - p2c_activations));
    }
}
