#include "format.h"

#include "../../numbers/decimal.h"
#include "../../numbers/real48.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* For each real type: the digits that are worked out, those that are shown, and the exponent's. */
static const struct {
    int known, shown, exponent;
} p2c_real_styles[] = {{17, 11, 2}, {10, 10, 2}, {17, 17, 3}, {21, 21, 4}, {19, 19, 4}};

/* The characters from `start` to `end`, at the right of a field. */
static unsigned char *p2c_str_field(unsigned char *result, const char *start, const char *end,
                                    int64_t width)
{
    size_t count = (size_t)(end - start);
    size_t length = width > 255 ? 255 : width > (int64_t)count ? (size_t)width : count;
    if (length > count) {
        memset(result + 1, ' ', length - count);
    }
    p2c_copy_chars(result + 1 + length - count, start, count);
    result[0] = (unsigned char)length;
    return result;
}

/* The digits go straight to their place, which is faster than moving them there. */
static inline unsigned char *p2c_str_whole(unsigned char *result, bool negative,
                                           uint64_t magnitude, int64_t width)
{
    int digits = 1;
    for (uint64_t power = 10; digits < 20 && magnitude >= power; power *= 10) {
        digits++;
    }
    int length = width > 255 ? 255 : width > digits + negative ? (int)width : digits + negative;
    if (length > digits) {
        memset(result + 1, ' ', (size_t)(length - digits));
        result[length - digits] = negative ? '-' : ' ';
    }
    result[0] = (unsigned char)length;
    p2c_format_unsigned((char *)result + 1 + length, magnitude);
    return result;
}

unsigned char *p2c_str_int(unsigned char *result, int64_t value, int64_t width)
{
    uint64_t magnitude = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    return p2c_str_whole(result, value < 0, magnitude, width);
}

unsigned char *p2c_str_unsigned(unsigned char *result, uint64_t value, int64_t width)
{
    return p2c_str_whole(result, false, value, width);
}

unsigned char *p2c_str_word(unsigned char *result, const void *word, int64_t width)
{
    size_t length = strlen(word);
    return p2c_str_field(result, word, (const char *)word + (length < 255 ? length : 255), width);
}

/* Keeps at most `count` digits, and adds one to the last if `up`. */
static void p2c_cut_digits(p2c_decimal *d, int count, bool up)
{
    d->count = count < 0 ? 0 : count < d->count ? count : d->count;
    while (up && d->count > 0 && d->digits[d->count - 1] == '9') {
        d->count--;
    }
    if (up && d->count > 0) {
        d->digits[d->count - 1]++;
    } else if (up) {
        d->digits[d->count++] = '1';
        d->point++;
    }
}

/* The first `count` digits of a finite x, with trailing zeros; an exact half goes to even. */
static void p2c_known_digits(p2c_decimal *d, long double x, int count)
{
    if ((double)x == x) {
        p2c_decimal_significant(d, (double)x, count + 9);
        while (d->count > 0 && d->digits[d->count - 1] == '0') {
            d->count--;
        }
        bool half = d->count == count + 1 && d->digits[count] == '5';
        bool up = d->count > count && d->digits[count] >= '5';
        p2c_cut_digits(d, count, half ? d->digits[count - 1] % 2 == 1 : up);
    } else {
        char text[48], *c = text;
        snprintf(text, sizeof text, "%.*Le", count - 1, fabsl(x));
        for (d->count = 0; *c != 'e'; c++) {
            if (*c >= '0' && *c <= '9') {
                d->digits[d->count++] = *c;
            }
        }
        d->point = atoi(c + 1) + 1;
    }
    while (d->count > 0 && d->count < count) {
        d->digits[d->count++] = '0';
    }
}

/* Whether the digits from `first` on are at least a half. As in Free Pascal, 499...98x counts as
   one, so that 1.005, whose nearest double is a little less, still rounds to 1.01. */
static bool p2c_rounds_up(const p2c_decimal *d, int first)
{
    if (d->digits[first] != '4' || first >= d->count - 3) {
        return d->digits[first] >= '5';
    }
    int i = first + 1;
    while (i < d->count - 2 && d->digits[i] == '9') {
        i++;
    }
    return i == d->count - 2 && d->digits[i] >= '8';
}

static void p2c_keep_digits(p2c_decimal *d, int count)
{
    p2c_cut_digits(d, count, count >= 0 && count < d->count && p2c_rounds_up(d, count));
}

static char *p2c_put_digits(char *to, const p2c_decimal *d, int first, int count)
{
    for (int i = first; i < first + count; i++) {
        *to++ = (char)(i >= 0 && i < d->count ? d->digits[i] : '0');
    }
    return to;
}

static char *p2c_put_fixed(char *to, const p2c_decimal *d, int places)
{
    int whole = d->count > 0 && d->point > 0 ? d->point : 1;
    to = p2c_put_digits(to, d, d->point - whole, whole);
    if (places > 0) {
        *to++ = '.';
    }
    return p2c_put_digits(to, d, d->point, places);
}

static char *p2c_put_floating(char *to, const p2c_decimal *d, int digits, int exponent_digits)
{
    int exponent = d->count > 0 ? d->point - 1 : 0;
    to = p2c_put_digits(to, d, 0, 1);
    *to++ = '.';
    to = p2c_put_digits(to, d, 1, digits - 1);
    *to++ = 'E';
    *to++ = exponent < 0 ? '-' : '+';
    exponent_digits += exponent_digits == 2 && abs(exponent) > 99;
    memset(to, '0', (size_t)exponent_digits);
    p2c_format_unsigned(to + exponent_digits, (uint64_t)abs(exponent));
    return to + exponent_digits;
}

/* The usual x:width:places, with few digits and far from a tie; false for any other. */
static bool p2c_str_short_fixed(unsigned char *result, double x, int64_t width, int64_t places,
                                double limit)
{
    static const double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10};
    double scaled = places >= 0 && places <= 10 ? fabs(x) * powers[places] : limit;
    if (!(scaled < limit)) {
        return false;
    }
    int64_t units = (int64_t)scaled;
    double fraction = scaled - (double)units;
    if (fraction > 0.49 && fraction < 0.51) {
        return false;
    }
    units += fraction > 0.5;
    char text[32], *end = text + sizeof text, *start = end;
    for (int i = 0; i < places; i++, units /= 10) {
        *--start = (char)('0' + units % 10);
    }
    if (places > 0) {
        *--start = '.';
    }
    start = p2c_format_unsigned(start, (uint64_t)units);
    if (signbit(x)) {
        *--start = '-';
    }
    p2c_str_field(result, start, end, width);
    return true;
}

unsigned char *p2c_str_float(unsigned char *result, p2c_real_type type, long double x,
                             int64_t width, int64_t places)
{
    if (p2c_str_short_fixed(result, (double)x, width, places, type == P2C_SINGLE ? 1e7 : 1e12)) {
        return result;
    }
    int shown = p2c_real_styles[type].shown, exponent = p2c_real_styles[type].exponent;
    int others = exponent + 4; /* two signs, the point and the E */
    width = width == P2C_NO_WIDTH ? shown + others : width;
    if (x != x || x - x != 0) {
        return p2c_str_word(result, x != x ? "Nan" : x < 0 ? "-Inf" : "+Inf", width);
    }

    p2c_decimal d;
    p2c_known_digits(&d, x, p2c_real_styles[type].known);
    bool negative = signbit((double)x);
    char text[260], *end;
    text[0] = negative ? '-' : ' ';
    places = places > 216 ? 216 : places;
    if (places >= 0 && negative + d.point + 1 + places < 255) {
        p2c_keep_digits(&d, d.point + (int)places);
        end = p2c_put_fixed(text + negative, &d, (int)places);
    } else {
        int digits = width < others + 2 ? 2 : width < others + shown ? (int)width - others : shown;
        p2c_keep_digits(&d, digits);
        end = p2c_put_floating(text + 1, &d, digits, exponent);
    }
    return p2c_str_field(result, text, end, width);
}

/* For each of Turbo Pascal's forms: the most digits and places, the exponent's digits, the usual
   width, and the most digits before a fixed point. */
static const struct {
    int digits, places, exponent, width, whole;
} p2c_turbo_styles[] = {{11, 11, 2, 17, 39}, {18, 18, 4, 23, 36}, {11, 24, 2, 18, 39}};

static void p2c_round_digits(p2c_decimal *d, int count)
{
    p2c_cut_digits(d, count, count >= 0 && count < d->count && d->digits[count] >= '5');
}

/* The twelve digits that Turbo Pascal works out for a six-byte x that is not zero. It scales x in
   its own arithmetic, so a number near a half may fall on the other side: 0.115 gives 0.11. */
static void p2c_digits48(p2c_decimal *d, double x, p2c_shortener *shorten)
{
    static const double powers[] = {1, 1e4, 1e8, 1e12, 1e16, 1e20, 1e24, 1e28, 1e32, 1e36};
    int binary;
    (void)frexp(x, &binary);
    /* 77/256 is about the logarithm of 2. The offset keeps the dividend positive. */
    int tens = (binary * 77 + 5 + 64 * 256) / 256 - 64;
    tens = tens < -38 ? -38 : tens;
    double power = p2c_nearest48(powers[abs(tens) / 4]);
    for (int i = abs(tens) % 4; i > 0; i--) {
        power = shorten(10 * power);
    }
    x = shorten(tens > 0 ? fabs(x) / power : fabs(x) * power);
    for (; x < 1; tens--) {
        x = shorten(10 * x);
    }
    if (x >= 10) {
        x /= 10;
        tens++;
    }
    d->point = tens + 1;
    for (d->count = 0; d->count < 12; d->count++) {
        d->digits[d->count] = (char)('0' + (int)x);
        x = 10 * (x - (int)x);
    }
}

unsigned char *p2c_str_turbo(unsigned char *result, p2c_turbo_form form, long double x,
                             int64_t width, int64_t places)
{
    int most = p2c_turbo_styles[form].digits, exponent = p2c_turbo_styles[form].exponent;
    width = width == P2C_NO_WIDTH ? p2c_turbo_styles[form].width : width;
    if (x != x || x - x != 0) {
        return p2c_str_word(result, x != x ? "NAN" : x < 0 ? "-INF" : "INF", width);
    }
    bool is_short = form != P2C_8087 && fabsl(x) < 0x1p127;
    p2c_shortener *shorten = form == P2C_TURBO3 ? p2c_cut48 : p2c_nearest48;
    if (is_short) {
        x = x == 0 ? 0 : shorten((double)x);
    }
    if (p2c_str_short_fixed(result, (double)x, width, places, is_short ? 1e8 : 1e10)) {
        return result;
    }

    p2c_decimal d;
    if (is_short && fabsl(x) >= 0x1p-128) {
        p2c_digits48(&d, (double)x, shorten);
    } else {
        p2c_known_digits(&d, x, form == P2C_8087 ? most : 21);
    }
    bool negative = signbit((double)x);
    bool is_fixed = places >= 0 && (form != P2C_TURBO3 || places <= 24);
    char text[80], *end;
    text[0] = negative ? '-' : ' ';
    if (is_fixed && d.point <= p2c_turbo_styles[form].whole) {
        places = places < p2c_turbo_styles[form].places ? places : p2c_turbo_styles[form].places;
        p2c_round_digits(&d, d.point + places < most ? d.point + (int)places : most);
        end = p2c_put_fixed(text + negative, &d, (int)places);
    } else {
        int has_sign = negative || form != P2C_TURBO3;
        int others = has_sign + exponent + 3; /* with the point, the E and its sign */
        int64_t room = is_fixed || width > others + most ? others + most : width;
        int digits = room < others + 2 ? 2 : (int)room - others;
        p2c_round_digits(&d, digits);
        end = p2c_put_floating(text + has_sign, &d, digits, exponent);
    }
    return p2c_str_field(result, text, end, width);
}
