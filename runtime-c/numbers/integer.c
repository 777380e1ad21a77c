#include "integer.h"

P2C_NORETURN void p2c_fail_overflow(int64_t a, const char *operation, int64_t b, const char *where)
{
    p2c_fail(215, where, "integer overflow: %lld %s %lld", (long long)a, operation, (long long)b);
}
