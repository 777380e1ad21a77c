#include "io_result.h"

#include <errno.h>
#include <stdio.h>

int16_t p2c_in_out_res;

/* ": 'NAME'" of the file that set InOutRes, or nothing. */
static char p2c_failed_file[260];

P2C_COLD void p2c_set_io_result(int number, const char *name)
{
    p2c_in_out_res = (int16_t)number;
    p2c_failed_file[0] = '\0';
    if (name && *name) {
        snprintf(p2c_failed_file, sizeof p2c_failed_file, ": '%.255s'", name);
    }
}

int p2c_errno_number(int otherwise)
{
#ifdef ENOENT
    switch (errno) {
    case ENOENT:
        return 2;
    case ENOTDIR:
    case ENAMETOOLONG:
        return 3;
    case EMFILE:
    case ENFILE:
        return 4;
    case EXDEV:
        return 17;
    case ENOSPC:
        return 101;
    }
#endif
    return otherwise;
}

int p2c_turbo3_io_number(int number)
{
    switch (number) {
    case 2:
    case 3:
        return 0x01;
    case 104:
        return 0x02;
    case 105:
        return 0x03;
    case 102:
    case 103:
        return 0x04;
    case 106:
        return 0x10;
    case 156:
        return 0x91;
    case 100:
        return 0x99;
    case 101:
        return 0xF0;
    case 5:
        return 0xF1;
    case 4:
        return 0xF3;
    default:
        return number;
    }
}

static const char *p2c_io_problem(int number)
{
    switch (number) {
    case 2:
        return "file not found";
    case 3:
        return "path not found";
    case 4:
        return "too many open files";
    case 5:
        return "file access denied";
    case 12:
        return "invalid FileMode or record size";
    case 17:
        return "cannot rename across disks";
    case 100:
        return "cannot read, or read past the end of the file";
    case 101:
        return "cannot write";
    case 102:
        return "file not assigned";
    case 103:
        return "file not open";
    case 104:
        return "file not open for input";
    case 105:
        return "file not open for output";
    case 106:
        return "invalid numeric format";
    case 156:
        return "cannot seek";
    default:
        return "input or output failed";
    }
}

P2C_NORETURN void p2c_fail_io(const char *where)
{
    int number = p2c_io_result();
    p2c_fail(number, where, "%s%s", p2c_io_problem(number), p2c_failed_file);
}
