#include "named.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    char text[100];
} p2c_spelling;

/* 'a', chr(9) or red; the bare number if it has no name. */
static p2c_spelling p2c_spell(int64_t value, const char *names)
{
    p2c_spelling spelling;

    sprintf(spelling.text, "%lld", (long long)value);
    if (names) {
        for (int64_t skipped = 0; skipped < value && *names; skipped++) {
            names += strcspn(names, " ") + 1;
        }
        if (value >= 0 && *names) {
            size_t length = strcspn(names, " ");
            sprintf(spelling.text, "%.*s", length < 70 ? (int)length : 70, names);
        }
    } else if (value >= ' ' && value <= '~') {
        sprintf(spelling.text, value == '\'' ? "'%c''" : "'%c'", (int)value);
    } else if (value >= 0 && value <= 255) {
        sprintf(spelling.text, "chr(%d)", (int)value);
    }
    return spelling;
}

P2C_NORETURN void p2c_fail_named_range(const char *array, int64_t value, int64_t lo, int64_t hi,
                                       const char *names, const char *where)
{
    p2c_spelling found = p2c_spell(value, names);
    p2c_spelling first = p2c_spell(lo, names), last = p2c_spell(hi, names);

    if (array) {
        p2c_fail(201, where, "index %s is outside %s..%s, the bounds of %s", found.text,
                 first.text, last.text, array);
    }
    p2c_fail(201, where, "value %s is outside %s..%s", found.text, first.text, last.text);
}

P2C_NORETURN void p2c_fail_named(const char *format, int64_t value, const char *names,
                                 const char *where)
{
    p2c_spelling found = p2c_spell(value, names);

    p2c_fail(201, where, format, found.text);
}

P2C_NORETURN void p2c_no_named_case(int64_t selector, const char *names, const char *where)
{
    p2c_fail_named("no case label matches %s", selector, names, where);
}
