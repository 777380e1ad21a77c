#include "system.h"

#include "../../core/library.h"
#include "../strings/str.h"
#include "io_result.h"

void *p2c_exit_proc;
int16_t p2c_exit_code;
void *p2c_error_addr;
uint8_t p2c_test_8086 = 2;
uint8_t p2c_test_8087 = 3;
void (*p2c_last_exit_proc)(void);

/* Each exit procedure may install the next, or call Halt and so come here again. */
static int p2c_run_exit_procs(int status)
{
    p2c_exit_code = (int16_t)status;
    while (p2c_exit_proc) {
        void (*exit_proc)(void);
        memcpy(&exit_proc, &p2c_exit_proc, sizeof exit_proc);
        p2c_exit_proc = NULL;
        p2c_in_out_res = 0;
        exit_proc();
    }
    if (p2c_last_exit_proc) {
        p2c_last_exit_proc();
    }
    return p2c_exit_code;
}

/* An exit procedure that has dealt with the error clears ErrorAddr, and no message follows. */
static int p2c_run_exit_procs_on_error(int number)
{
    p2c_error_addr = &p2c_error_addr;
    int status = p2c_run_exit_procs(number);
    if (!p2c_error_addr) {
        p2c_halt(status);
    }
    return status > 255 ? 255 : status;
}

void p2c_start_turbo(int argc, char **argv)
{
    p2c_start(argc, argv);
    p2c_hooks.exiting = p2c_run_exit_procs;
    p2c_hooks.failing = p2c_run_exit_procs_on_error;
}

void p2c_start_turbo_library(void)
{
    p2c_start_library();
    p2c_hooks.exiting = p2c_run_exit_procs;
    p2c_hooks.failing = p2c_run_exit_procs_on_error;
}

P2C_NORETURN void p2c_run_error(uint16_t code)
{
    p2c_fail(code, NULL, "RunError(%d) was called", code);
}

int16_t p2c_param_count(void)
{
    return (int16_t)(p2c_argc < 1 ? 0 : p2c_argc > INT16_MAX ? INT16_MAX : p2c_argc - 1);
}

unsigned char *p2c_param_str(unsigned char *result, int32_t index)
{
    return p2c_str_from_pchar(result, index >= 0 && index < p2c_argc ? p2c_argv[index] : NULL);
}
