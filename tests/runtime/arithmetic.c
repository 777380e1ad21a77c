/* Checked integer arithmetic, against the same arithmetic done on magnitudes. */

#include "harness.h"

#include "numbers/integer.h"
#include "numbers/real.h"

static jmp_buf escape;

static int catch_error(int number)
{
    longjmp(escape, number);
}

static uint64_t magnitude(int64_t a)
{
    return a < 0 ? 0 - (uint64_t)a : (uint64_t)a;
}

/* An exact result. A size of UINT64_MAX stands for any that is too large. */
typedef struct {
    bool negative;
    uint64_t size;
} exact;

static exact sum(int64_t a, bool b_negative, uint64_t b)
{
    uint64_t size = magnitude(a);
    if ((a < 0) == b_negative) {
        return (exact){ b_negative, size + b < size ? UINT64_MAX : size + b };
    }
    return size >= b ? (exact){ a < 0, size - b } : (exact){ b_negative, b - size };
}

static exact model(char operation, int64_t a, int64_t b)
{
    uint64_t x = magnitude(a), y = magnitude(b);
    bool negative = (a < 0) != (b < 0);
    switch (operation) {
    case '+':
        return sum(a, b < 0, y);
    case '-':
        return sum(a, b >= 0, y);
    case '*':
        return (exact){ negative, y > 0 && x > UINT64_MAX / y ? UINT64_MAX : x * y };
    case '/':
        return (exact){ negative, y > 0 ? x / y : UINT64_MAX };
    default:
        return (exact){ false, b <= 0 ? UINT64_MAX : a < 0 ? (y - x % y) % y : x % y };
    }
}

static int64_t compute(int index, int64_t a, int64_t b, bool wide)
{
    static int32_t (*const narrow_ones[])(int32_t, int32_t, const char *) = {
        p2c_add, p2c_sub, p2c_mul, p2c_div, p2c_mod
    };
    static int64_t (*const wide_ones[])(int64_t, int64_t, const char *) = {
        p2c_add64, p2c_sub64, p2c_mul64, p2c_div64, p2c_mod64
    };
    return wide ? wide_ones[index](a, b, "") : narrow_ones[index]((int32_t)a, (int32_t)b, "");
}

/* Whether the operation gave a result, and did not stop. */
static bool attempt(int index, int64_t a, int64_t b, bool wide, int64_t *result)
{
    if (setjmp(escape) != 0) {
        return false;
    }
    *result = compute(index, a, b, wide);
    return true;
}

static void check_operations(int64_t a, int64_t b, bool wide)
{
    for (int index = 0; index < 5; index++) {
        exact expected = model("+-*/%"[index], a, b);
        bool fits = expected.size <= (uint64_t)(wide ? INT64_MAX : INT32_MAX) + expected.negative;
        int64_t result = 0;
        CHECK(attempt(index, a, b, wide, &result) == fits);
        CHECK(!fits || (uint64_t)result == (expected.negative ? 0 - expected.size : expected.size));
    }
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    p2c_hooks.failing = catch_error;
    for (int i = 0; i < 100000; i++) {
        int64_t a = random_integer(), b = random_integer();
        check_operations(a, b, true);
        if (a == (int32_t)a && b == (int32_t)b) {
            check_operations(a, b, false);
        }
    }
    check_operations(INT32_MIN, -1, false);
    check_operations(INT64_MIN, -1, true);
    CHECK(p2c_nearest(0.49999999999999994) == 0 && p2c_nearest(-2.5) == -3);
    CHECK(p2c_nearest(4503599627370497.0) == 4503599627370497);
    return p2c_finish();
}
