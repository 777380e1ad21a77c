#include "library.h"

#include "../files/stream.h"

#include <stdlib.h>

/* What the runtime would give to atexit. It must wait for the exit procedures, which use files. */
static void (*p2c_postponed[8])(void);
static size_t p2c_postponed_count;

static bool p2c_has_ended;
static bool p2c_is_inside_exit;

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

/* A halt or an error is about to call exit, perhaps from an exit procedure that exit has called. */
static void p2c_leave_library(int status)
{
    p2c_has_ended = true;
    if (p2c_is_inside_exit) {
        p2c_run_postponed();
#ifdef __GLIBC__
        (void)status; /* it allows a second exit, which goes on with the other handlers */
#else
        fflush(NULL);
        _Exit(status);
#endif
    }
}

static void p2c_end_library(void)
{
    p2c_is_inside_exit = true;
    int status = p2c_has_ended ? 0 : p2c_finish();
    if (status != 0) {
        p2c_leave_library(status);
        exit(status);
    }
    p2c_run_postponed();
}

void p2c_start_library(void)
{
    if (p2c_hooks.leaving) {
        return;
    }
    if (!p2c_stdout.file) {
        p2c_share_stdout();
        p2c_start(0, NULL);
    }
    p2c_hooks.leaving = p2c_leave_library;
    p2c_hooks.at_exit = p2c_postpone;
    atexit(p2c_end_library);
}
