/* IOResult. A file routine that fails sets InOutRes; until that is cleared, all do nothing. */

#ifndef P2C_TURBO_IO_RESULT_H
#define P2C_TURBO_IO_RESULT_H

#include "../../core/base.h"

/* InOutRes */
extern int16_t p2c_in_out_res;

/* Sets InOutRes, and notes the name of the file for the message; `name` may be NULL. */
P2C_COLD void p2c_set_io_result(int number, const char *name);

/* Turbo Pascal's number for errno, or `otherwise` if none fits. */
int p2c_errno_number(int otherwise);

/* Stops with the error in InOutRes. */
P2C_NORETURN void p2c_fail_io(const char *where);

/* IOResult */
static inline int16_t p2c_io_result(void)
{
    int16_t result = p2c_in_out_res;
    p2c_in_out_res = 0;
    return result;
}

/* Turbo Pascal 3's number for a value of IOResult. */
int p2c_turbo3_io_number(int number);

/* Follows each input or output statement under {$I+}. */
static inline void p2c_io_check(const char *where)
{
    if (p2c_in_out_res != 0) {
        p2c_fail_io(where);
    }
}

/* The result of Eof and its kin under {$I+}. */
static inline bool p2c_io_checked_bool(bool value, const char *where)
{
    p2c_io_check(where);
    return value;
}

/* The result of FilePos or FileSize under {$I+}. */
static inline int32_t p2c_io_checked_int(int32_t value, const char *where)
{
    p2c_io_check(where);
    return value;
}

/* The result of LongFilePos or LongFileSize under {$I+}. */
static inline double p2c_io_checked_real(double value, const char *where)
{
    p2c_io_check(where);
    return value;
}

#endif
