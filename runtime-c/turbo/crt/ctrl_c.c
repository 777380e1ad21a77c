#include "ctrl_c.h"

#include "../../core/fatal.h"
#include "../../files/stream.h"
#include "../system/system.h"

/* One Ctrl-C may arrive twice, from the terminal and from a parent that passes it on. So another
   one leaves the exit procedures a second to finish. */
static volatile sig_atomic_t p2c_is_leaving;

static bool p2c_has_exit_procs(void)
{
    return p2c_exit_proc != NULL || p2c_is_leaving;
}

void p2c_watch_ctrl_c(void)
{
    p2c_last_acts.awaits_ctrl_c = p2c_has_exit_procs;
    p2c_catch_fatal_signals();
}

P2C_NORETURN void p2c_obey_ctrl_c(void)
{
    enum { EXIT_CODE = 255 };
    p2c_is_leaving = true;
    p2c_accept_ctrl_c();
    if (p2c_hooks.exiting) {
        p2c_hooks.exiting(EXIT_CODE);
    }
#ifndef P2C_POSIX
    p2c_flush_all(false); /* standard output is in the C library, out of the last acts' reach */
#endif
    p2c_die_by(SIGINT);
}

void p2c_check_ctrl_c(void)
{
    if (p2c_ctrl_c_waits && !p2c_is_leaving) {
        p2c_obey_ctrl_c();
    }
}
