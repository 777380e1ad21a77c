/* How a Turbo Pascal program starts and ends, and its command line. */

#ifndef P2C_TURBO_SYSTEM_H
#define P2C_TURBO_SYSTEM_H

#include "../../core/base.h"

/* ExitProc, ExitCode and ErrorAddr. ExitProc holds a `void (*)(void)`. */
extern void *p2c_exit_proc;
extern int16_t p2c_exit_code;
extern void *p2c_error_addr;

/* Test8086 and Test8087, which report a 386 with a coprocessor. */
extern uint8_t p2c_test_8086;
extern uint8_t p2c_test_8087;

/* Runs after the exit procedures and before any error message; may be NULL. */
extern void (*p2c_last_exit_proc)(void);

/* The first call of main, in place of p2c_start. Halt is p2c_halt; main ends with p2c_finish. */
void p2c_start_turbo(int argc, char **argv);

/* The first call of a unit's start when there is no Pascal program. It may be repeated. */
void p2c_start_turbo_library(void);

/* RunError */
P2C_NORETURN void p2c_run_error(uint16_t code);

/* Stops before a call through a procedural variable that is nil. */
static inline void p2c_check_callable(bool is_assigned, const char *where)
{
    if (!is_assigned) {
        p2c_fail(216, where, "call of a procedural variable that is nil");
    }
}

/* Stops unless a constructor has set an object's table of virtual methods. */
static inline void p2c_check_constructed(const void *table, const char *where)
{
    if (!table) {
        p2c_fail(210, where, "virtual method of an object whose constructor has not been called");
    }
}

/* ParamCount */
int16_t p2c_param_count(void);

/* ParamStr */
unsigned char *p2c_param_str(unsigned char *result, int32_t index);

#endif
