#include "library.h"

#include "../files/stream.h"

#include <stdlib.h>

/* What the runtime would give to atexit. It must wait for the exit procedures, which use files. */
static void (*p2c_postponed[8])(void);
static size_t p2c_postponed_count;

/* While exit runs the exit procedures, other hooks keep a halt or an error from calling it again. */
static p2c_hook_set p2c_usual_hooks;
static int p2c_error_status = 1;

static int p2c_postpone(void (*action)(void))
{
    if (p2c_postponed_count == sizeof p2c_postponed / sizeof *p2c_postponed) {
        return atexit(action);
    }
    p2c_postponed[p2c_postponed_count++] = action;
    return 0;
}

static void p2c_run_postponed(void)
{
    while (p2c_postponed_count > 0) {
        p2c_postponed[--p2c_postponed_count]();
    }
}

static P2C_NORETURN void p2c_change_exit_status(int status)
{
    p2c_hooks = p2c_usual_hooks;
    p2c_run_postponed();
#ifdef __GLIBC__
    exit(status); /* it allows a second exit, which goes on with the other handlers */
#else
    fflush(NULL);
    _Exit(status);
#endif
}

static int p2c_finish_library(int status)
{
    status = p2c_usual_hooks.exiting ? p2c_usual_hooks.exiting(status) : status;
    p2c_flush_all(true);
    return status;
}

static int p2c_halt_inside_exit(int status)
{
    p2c_change_exit_status(p2c_finish_library(status));
    return status; /* for compilers that do not know P2C_NORETURN */
}

static int p2c_fail_inside_exit(int number)
{
    p2c_error_status = p2c_usual_hooks.failing(number);
    return p2c_error_status;
}

static void p2c_explain_inside_exit(void)
{
    if (p2c_usual_hooks.explain) {
        p2c_usual_hooks.explain();
    }
    p2c_change_exit_status(p2c_error_status);
}

/* After a halt, an error or p2c_finish, it finds nothing left to do. */
static void p2c_end_library(void)
{
    p2c_usual_hooks = p2c_hooks;
    p2c_hooks.exiting = p2c_halt_inside_exit;
    p2c_hooks.failing = p2c_hooks.failing ? p2c_fail_inside_exit : NULL;
    p2c_hooks.explain = p2c_explain_inside_exit;
    int status = p2c_finish_library(0);
    if (status != 0) {
        p2c_change_exit_status(status);
    }
    p2c_hooks = p2c_usual_hooks;
    p2c_run_postponed();
}

void p2c_start_library(void)
{
    if (p2c_own_atexit) {
        return;
    }
    if (!p2c_stdout.file) {
        p2c_share_stdout();
        p2c_start(0, NULL);
    }
    p2c_own_atexit = p2c_postpone;
    atexit(p2c_end_library);
}
