/* The chain of calls under --checks full: for reports, and to stop runaway recursion. */

#ifndef P2C_SANITIZER_ACTIVATION_H
#define P2C_SANITIZER_ACTIVATION_H

#include "../core/base.h"

typedef struct {
    const char *routine;
    const char *call; /* where its latest call of another routine is */
    size_t holds;     /* how many references were held when it began */
} p2c_activation;

/* The program's activation comes first; p2c_active is the running one. */
extern p2c_activation *p2c_activations;
extern p2c_activation *p2c_active;
extern p2c_activation *p2c_last_activation;

/* The number of references that var parameters and with-statements hold. */
extern size_t p2c_hold_count;

/* The stack may be `p2c_stack_room` bytes away from `p2c_stack_start`, in either direction. */
extern uintptr_t p2c_stack_start, p2c_stack_room;

/* An address in the running function's stack frame, even under AddressSanitizer. */
#if defined __GNUC__ && !defined P2C_PORTABLE
#define P2C_STACK_ADDRESS() ((uintptr_t)__builtin_frame_address(0))
#else
#define P2C_STACK_ADDRESS() ((uintptr_t)&(char){ 0 })
#endif

/* Starts the chain. `largest` is the most bytes that the variables of one routine take. */
void p2c_start_checks(const char *program, size_t largest);

/* Makes room for one more activation, or stops because the stack has none. */
P2C_COLD void p2c_deepen(uintptr_t stack, const char *routine);

/* Begins an activation, and gives its depth. */
static inline size_t p2c_enter(const char *routine)
{
    uintptr_t stack = P2C_STACK_ADDRESS();
    if (p2c_active == p2c_last_activation ||
        stack - p2c_stack_start + p2c_stack_room > 2 * p2c_stack_room) {
        p2c_deepen(stack, routine);
    }
    *++p2c_active = (p2c_activation){ routine, NULL, p2c_hold_count };
    return (size_t)(p2c_active - p2c_activations);
}

static inline void p2c_leave(void)
{
    p2c_active--;
}

/* Notes where the running routine calls another. */
static inline void p2c_calling(const char *where)
{
    p2c_active->call = where;
}

/* Ends the activations deeper than `depth`, which a goto has left. */
static inline void p2c_return_to(size_t depth)
{
    p2c_active = p2c_activations + depth;
}

#endif
