/* Exact conversion between doubles and decimal digits, whatever the locale. */

#ifndef P2C_DECIMAL_H
#define P2C_DECIMAL_H

#include "../core/base.h"

/* No double has more significant digits than 767, and no halfway point more than 768. */
enum { P2C_MAX_DIGITS = 800 };

/* The number 0.DIGITS * 10^point. The first digit is not '0'; zero has no digits. */
typedef struct {
    int count, point;
    char digits[P2C_MAX_DIGITS];
} p2c_decimal;

/* Writes the digits of `value` so that they stop just before `end`, and gives their start. */
char *p2c_format_unsigned(char *end, uint64_t value);

/* The magnitude of a finite x, rounded to `places` after the point, halves away from zero. */
void p2c_decimal_fixed(p2c_decimal *d, double x, int64_t places);

/* The same, rounded to `count` significant digits, at least one. */
void p2c_decimal_significant(p2c_decimal *d, double x, int64_t count);

/* Appends a digit, '0' to '9', to a decimal whose count and point began at zero. */
static inline void p2c_decimal_append(p2c_decimal *d, int digit, bool after_point)
{
    if (d->count == 0 && digit == '0') {
        d->point -= after_point && d->point > -1000000000;
        return;
    }
    d->point += !after_point && d->point < 1000000000;
    if (d->count < P2C_MAX_DIGITS) {
        d->digits[d->count++] = (char)digit;
    } else if (digit != '0') {
        d->digits[P2C_MAX_DIGITS - 1] = '1'; /* all that still matters is that more follows */
    }
}

/* The double nearest to d * 10^exponent; infinity if that is too large. */
double p2c_decimal_value(const p2c_decimal *d, int64_t exponent);

#endif
