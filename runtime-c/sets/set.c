#include "set.h"

#include "../core/check.h"

P2C_NORETURN void p2c_fail_set(uint64_t strays, int64_t base, int64_t lo, int64_t hi,
                               const char *where)
{
    for (; strays > 1 && strays % 2 == 0; strays /= 2) {
        base++;
    }
    p2c_fail_range("set member", base, lo, hi, where);
}
