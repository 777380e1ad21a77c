#if !defined _XOPEN_SOURCE && !defined _WIN32
#define _XOPEN_SOURCE 700
#endif

#include "debug.h"

#include <signal.h>

#ifdef P2C_POSIX
static void p2c_ignore_trap(int number)
{
    (void)number;
}
#endif

/* A debugger sees the trap first, and shows these arguments. Without one, the handler takes it. */
static P2C_SELDOM void p2c_run_time_error(const char *where, const char *message)
{
    (void)where, (void)message;
#ifdef P2C_POSIX
    struct sigaction action = { .sa_flags = 0 }, earlier_action;
    sigset_t trap, earlier_mask;
    action.sa_handler = p2c_ignore_trap;
    sigemptyset(&action.sa_mask);
    sigemptyset(&trap);
    sigaddset(&trap, SIGTRAP);
    if (sigaction(SIGTRAP, &action, &earlier_action) != 0) {
        return;
    }
    sigprocmask(SIG_UNBLOCK, &trap, &earlier_mask);
#if defined __GNUC__ && (defined __x86_64__ || defined __i386__)
    __asm__ __volatile__("int3"); /* stops here, and not deep in the C library */
#else
    raise(SIGTRAP);
#endif
    sigprocmask(SIG_SETMASK, &earlier_mask, NULL);
    sigaction(SIGTRAP, &earlier_action, NULL);
#endif
}

void p2c_debug_errors(void)
{
    p2c_hooks.stopping = p2c_run_time_error;
}
