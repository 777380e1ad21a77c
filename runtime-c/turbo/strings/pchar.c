#include "pchar.h"

#include "../system/get_mem.h"

/* Pascal has no constant characters, so what points into an argument is not const. */
static unsigned char *p2c_pchar_at(const void *s, size_t offset)
{
    return (unsigned char *)((uintptr_t)s + offset);
}

int32_t p2c_pchar_len(const void *s)
{
    return s ? (int32_t)strlen(s) : 0;
}

unsigned char *p2c_pchar_end(const void *s)
{
    return p2c_pchar_at(s, (size_t)p2c_pchar_len(s));
}

unsigned char *p2c_pchar_move(unsigned char *target, const void *source, int32_t count)
{
    return source && count > 0 ? memmove(target, source, (size_t)count) : target;
}

unsigned char *p2c_pchar_lcopy(unsigned char *target, const void *source, int32_t limit)
{
    int32_t count = 0;
    while (source && count < limit && ((const char *)source)[count]) {
        count++;
    }
    p2c_pchar_move(target, source, count)[count] = '\0';
    return target;
}

unsigned char *p2c_pchar_copy(unsigned char *target, const void *source)
{
    return p2c_pchar_lcopy(target, source, INT32_MAX);
}

unsigned char *p2c_pchar_ecopy(unsigned char *target, const void *source)
{
    return p2c_pchar_end(p2c_pchar_copy(target, source));
}

unsigned char *p2c_pchar_pcopy(unsigned char *target, const unsigned char *source)
{
    return (unsigned char *)p2c_str_to_c((char *)target, source);
}

unsigned char *p2c_pchar_lcat(unsigned char *target, const void *source, int32_t limit)
{
    int32_t length = p2c_pchar_len(target);
    p2c_pchar_lcopy(target + length, source, limit > length ? limit - length : 0);
    return target;
}

unsigned char *p2c_pchar_cat(unsigned char *target, const void *source)
{
    return p2c_pchar_lcat(target, source, INT32_MAX);
}

/* The difference of the first characters that differ. */
static int16_t p2c_pchar_order(const void *left, const void *right, int32_t limit, bool any_case)
{
    const unsigned char *l = left ? left : (const void *)"", *r = right ? right : (const void *)"";
    for (int32_t i = 0; i < limit; i++) {
        int order = any_case ? p2c_up_case(l[i]) - p2c_up_case(r[i]) : l[i] - r[i];
        if (order != 0 || l[i] == '\0') {
            return (int16_t)order;
        }
    }
    return 0;
}

int16_t p2c_pchar_comp(const void *left, const void *right)
{
    return p2c_pchar_order(left, right, INT32_MAX, false);
}

int16_t p2c_pchar_icomp(const void *left, const void *right)
{
    return p2c_pchar_order(left, right, INT32_MAX, true);
}

int16_t p2c_pchar_lcomp(const void *left, const void *right, int32_t limit)
{
    return p2c_pchar_order(left, right, limit, false);
}

int16_t p2c_pchar_licomp(const void *left, const void *right, int32_t limit)
{
    return p2c_pchar_order(left, right, limit, true);
}

unsigned char *p2c_pchar_scan(const void *s, unsigned char c)
{
    return p2c_pchar_at(s ? strchr(s, c) : NULL, 0);
}

unsigned char *p2c_pchar_rscan(const void *s, unsigned char c)
{
    return p2c_pchar_at(s ? strrchr(s, c) : NULL, 0);
}

unsigned char *p2c_pchar_pos(const void *whole, const void *part)
{
    return p2c_pchar_at(whole && p2c_pchar_len(part) > 0 ? strstr(whole, part) : NULL, 0);
}

unsigned char *p2c_pchar_upper(unsigned char *s)
{
    for (unsigned char *c = s; c && *c; c++) {
        *c = p2c_up_case(*c);
    }
    return s;
}

unsigned char *p2c_pchar_lower(unsigned char *s)
{
    for (unsigned char *c = s; c && *c; c++) {
        *c = p2c_low_case(*c);
    }
    return s;
}

unsigned char *p2c_pchar_new(const void *s)
{
    int32_t length = p2c_pchar_len(s);
    unsigned char *copy = length > 0 ? p2c_get_mem((int64_t)length + 1, NULL) : NULL;
    return copy ? p2c_pchar_copy(copy, s) : NULL;
}

void p2c_pchar_dispose(unsigned char *s)
{
    p2c_free_mem(s, NULL);
}
