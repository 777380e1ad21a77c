/* Writing and reading numbers, against the exact digits that printf gives and against strtod. */

#include "harness.h"

#include <float.h>
#include <math.h>

enum { WHOLE = 320, PLACES = 1200 };

static p2c_file file;

static double random_real(void)
{
    double sign = random_in(0, 1) ? 1 : -1;
    double x;
    uint64_t bits = random_bits() >> 1;
    switch (random_in(0, 5)) {
    case 0: /* exact halves at some decimal place */
        return sign * ldexp(random_in(0, 100000), -random_in(0, 12));
    case 1: /* just below and above a power of ten */
        return sign * nextafter(pow(10, random_in(-30, 30)), random_in(0, 1) ? 0 : DBL_MAX);
    case 2:
        return sign * ldexp((double)(bits >> 10), random_in(-130, 30));
    case 3: /* subnormal */
        bits >>= random_in(11, 62);
        /* fall through */
    default:
        memcpy(&x, &bits, sizeof x);
        return sign * (isfinite(x) ? x : DBL_MAX);
    }
}

/* All the digits of |x|: WHOLE before the point, which is left out, and PLACES after it. */
static void exact_digits(char *digits, double x)
{
    sprintf(digits, "%0*.*f", WHOLE + 1 + PLACES, PLACES, fabs(x));
    memmove(digits + WHOLE, digits + WHOLE + 1, PLACES + 1);
}

/* Adds half a unit of the last digit that is kept, and cuts the rest off. */
static void round_digits(char *digits, int kept)
{
    int carry = digits[kept] >= '5';
    digits[kept] = '\0';
    for (int i = kept - 1; carry; i--) {
        carry = digits[i] == '9';
        digits[i] = (char)(carry ? '0' : digits[i] + 1);
    }
}

static void check_fixed(double x, int width, int places)
{
    char digits[WHOLE + PLACES + 2], number[WHOLE + PLACES + 4], expected[sizeof number];
    exact_digits(digits, x);
    round_digits(digits, WHOLE + places);
    int zeros = (int)strspn(digits, "0");
    int first = zeros < WHOLE ? zeros : WHOLE - 1;
    sprintf(number, "%s%.*s.%.*s", x < 0 && digits[zeros] ? "-" : "", WHOLE - first, digits + first,
            places, digits + WHOLE);
    sprintf(expected, "%*s", width, number);
    p2c_write_fixed(&file, x, width, places);
    CHECK_TEXT(written(&file), expected);
}

static void check_floating(double x, int width)
{
    char digits[WHOLE + PLACES + 2], expected[WHOLE + PLACES + 16];
    int places = (width < 9 ? 9 : width) - 8;
    exact_digits(digits, x);
    int first = x == 0 ? WHOLE - 1 : (int)strspn(digits, "0");
    round_digits(digits, first + places + 1);
    first -= digits[first - 1] != '0';
    sprintf(expected, "%c%c.%.*se%+04d", x < 0 ? '-' : ' ', digits[first], places,
            digits + first + 1, WHOLE - 1 - first);
    p2c_write_real(&file, x, width);
    CHECK_TEXT(written(&file), expected);
}

static void check_integer(int64_t value, int width)
{
    char expected[100];
    sprintf(expected, "%*lld", width, (long long)value);
    p2c_write_int(&file, value, width);
    CHECK_TEXT(written(&file), expected);
    CHECK(p2c_read_int64(holding(&file, expected)) == value && p2c_eoln(&file));
    p2c_rewrite(&file);
}

static void check_reading(const char *text)
{
    double expected = strtod(text, NULL);
    if (isfinite(expected)) {
        double x = p2c_read_real(holding(&file, text));
        check(x == expected && p2c_eoln(&file), "read", text, __FILE__, __LINE__);
        p2c_rewrite(&file);
    }
}

static char *append_digits(char *end)
{
    for (int count = random_in(1, random_in(0, 30) ? 12 : 900); count > 0; count--) {
        *end++ = (char)(random_in(0, 3) ? random_in('0', '9') : '0');
    }
    *end = '\0';
    return end;
}

static void check_random_reading(void)
{
    static const char *const starts[] = { "", "-", "+", " \t", "\n\n -" };
    char text[2000];
    char *end = append_digits(text + sprintf(text, "%s", starts[random_in(0, 4)]));
    if (random_in(0, 1)) {
        *end++ = '.';
        end = append_digits(end);
    }
    if (random_in(0, 1)) {
        sprintf(end, random_in(0, 1) ? "e%d" : "E%+03d", random_in(-40, 40) * random_in(1, 9));
    }
    check_reading(text);
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    p2c_rewrite(&file);
    for (int i = 0; i < 20000; i++) {
        double x = random_real();
        int most = random_in(0, 20) ? 30 : 800;
        check_fixed(x, random_in(1, 40), random_in(1, most));
        check_floating(x, random_in(1, most));
        p2c_write_real(&file, x, 24);
        CHECK(p2c_read_real(holding(&file, written(&file))) == x);
        p2c_rewrite(&file);
        check_integer(random_integer(), random_in(1, 70));
        check_random_reading();
    }
    check_integer(INT64_MIN, 1);
    check_integer(INT64_MAX, 1);
    check_fixed(DBL_MIN * DBL_EPSILON, 1, 1100);
    check_reading("1e-99999999999999999999");
    check_reading("0e99999999999999999999");

    /* Halfway between two doubles, but for a digit far past those that are kept. */
    char text[1000];
    sprintf(text, "9007199254740993.%0900d", 1);
    CHECK(p2c_read_real(holding(&file, text)) == 9007199254740994.0);

    p2c_rewrite(&file);
    p2c_write_fixed(&file, 0.125, 4, 2);
    p2c_write_fixed(&file, -0.001, 6, 2);
    p2c_write_fixed(&file, 2.5, 3, 0);
    p2c_write_real(&file, -0.0, 10);
    p2c_write_real(&file, -HUGE_VAL, 6);
    CHECK_TEXT(written(&file), "0.13  0.00  3 0.00e+000  -Inf");
    return p2c_finish();
}
