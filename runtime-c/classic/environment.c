#include "environment.h"

#include "../core/check.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

static void p2c_copy_padded(void *chars, size_t count, const char *text)
{
    size_t length = strlen(text);
    memcpy(memset(chars, ' ', count), text, length < count ? length : count);
}

void p2c_argument(int64_t n, void *chars, size_t count, const char *where)
{
    if (n < 0 || n >= p2c_argc) {
        p2c_fail_range("argument number", n, 0, p2c_argc - 1, where);
    }
    p2c_copy_padded(chars, count, p2c_argv[n]);
}

int32_t p2c_clock(void)
{
    return (int32_t)((int64_t)clock() * 1000 / CLOCKS_PER_SEC % INT32_MAX);
}

int64_t p2c_wall_clock(void)
{
    return (int64_t)time(NULL);
}

static struct tm p2c_time_now(void)
{
    time_t now = time(NULL);
    const struct tm *local = localtime(&now);
    return local ? *local : (struct tm){ .tm_mday = 1 };
}

void p2c_date(void *chars, size_t count)
{
    static const char months[] = "JanFebMarAprMayJunJulAugSepOctNovDec";
    struct tm now = p2c_time_now();
    char text[32];
    snprintf(text, sizeof text, "%2d %.3s %02d", now.tm_mday, &months[3 * (size_t)now.tm_mon],
             now.tm_year % 100);
    p2c_copy_padded(chars, count, text);
}

void p2c_time(void *chars, size_t count)
{
    struct tm now = p2c_time_now();
    char text[40];
    snprintf(text, sizeof text, "%02d:%02d:%02d", now.tm_hour, now.tm_min, now.tm_sec);
    p2c_copy_padded(chars, count, text);
}
