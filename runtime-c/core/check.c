#include "check.h"

P2C_NORETURN void p2c_fail_range(const char *what, int64_t value, int64_t lo, int64_t hi,
                                 const char *where)
{
    p2c_fail(201, where, "%s %lld is outside %lld..%lld", what, (long long)value, (long long)lo,
             (long long)hi);
}

P2C_NORETURN void p2c_no_case(int64_t selector, const char *where)
{
    p2c_fail(201, where, "no case label matches %lld", (long long)selector);
}

ptrdiff_t p2c_pack_offset(int64_t start, int64_t count, int64_t lo, int64_t hi, const char *where)
{
    ptrdiff_t offset = p2c_index(start, lo, hi, where);
    if (count - 1 > hi - start) {
        p2c_fail(201, where, "%lld components from index %lld do not fit in %lld..%lld",
                 (long long)count, (long long)start, (long long)lo, (long long)hi);
    }
    return offset;
}

P2C_NORETURN void p2c_unsupported(const char *construct, const char *where)
{
    p2c_fail(211, where, "%s was not translated", construct);
}
