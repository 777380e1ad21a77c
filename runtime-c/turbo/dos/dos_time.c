/* The Dos unit's clock and time stamps. */

#include "../host/os.h"
#include "dos.h"

#include <time.h>

int16_t p2c_dos_error;

/* Milliseconds by which SetDate and SetTime have moved this program's clock. */
static int64_t p2c_clock_shift;

static struct tm p2c_local_time(int64_t seconds)
{
    time_t moment = (time_t)seconds;
    const struct tm *fields = localtime(&moment);
    return fields ? *fields : (struct tm){.tm_mday = 1, .tm_year = 80};
}

static int64_t p2c_dos_clock(void)
{
    return p2c_os_now() + p2c_clock_shift;
}

void p2c_get_date(uint16_t *year, uint16_t *month, uint16_t *day, uint16_t *day_of_week)
{
    struct tm now = p2c_local_time(p2c_dos_clock() / 1000);
    *year = (uint16_t)(now.tm_year + 1900);
    *month = (uint16_t)(now.tm_mon + 1);
    *day = (uint16_t)now.tm_mday;
    *day_of_week = (uint16_t)now.tm_wday;
}

void p2c_get_time(uint16_t *hour, uint16_t *minute, uint16_t *second, uint16_t *hundredths)
{
    int64_t milliseconds = p2c_dos_clock();
    struct tm now = p2c_local_time(milliseconds / 1000);
    *hour = (uint16_t)now.tm_hour;
    *minute = (uint16_t)now.tm_min;
    *second = (uint16_t)now.tm_sec;
    *hundredths = (uint16_t)(milliseconds % 1000 / 10);
}

/* As under DOS, a date or a time that does not exist is ignored. */
static void p2c_set_dos_clock(struct tm wanted, int64_t milliseconds)
{
    struct tm valid = wanted;
    valid.tm_isdst = -1;
    time_t moment = mktime(&valid);
    if (moment != (time_t)-1 && valid.tm_mon == wanted.tm_mon && valid.tm_mday == wanted.tm_mday) {
        p2c_clock_shift = (int64_t)moment * 1000 + milliseconds - p2c_os_now();
    }
}

void p2c_set_date(uint16_t year, uint16_t month, uint16_t day)
{
    int64_t milliseconds = p2c_dos_clock();
    struct tm wanted = p2c_local_time(milliseconds / 1000);
    wanted.tm_year = year - 1900;
    wanted.tm_mon = month - 1;
    wanted.tm_mday = day;
    if (year >= 1980 && year <= 2099) {
        p2c_set_dos_clock(wanted, milliseconds % 1000);
    }
}

void p2c_set_time(uint16_t hour, uint16_t minute, uint16_t second, uint16_t hundredths)
{
    struct tm wanted = p2c_local_time(p2c_dos_clock() / 1000);
    wanted.tm_hour = hour;
    wanted.tm_min = minute;
    wanted.tm_sec = second;
    if (hour < 24 && minute < 60 && second < 60 && hundredths < 100) {
        p2c_set_dos_clock(wanted, (int64_t)hundredths * 10);
    }
}

void p2c_pack_time(const p2c_DateTime *fields, int32_t *stamp)
{
    uint32_t year = (uint32_t)(fields->Year - 1980);
    uint32_t date = year << 9 | (uint32_t)fields->Month << 5 | fields->Day;
    uint32_t daytime = (uint32_t)fields->Hour << 11 | (uint32_t)fields->Min << 5 | fields->Sec >> 1;
    *stamp = (int32_t)(date << 16 | daytime);
}

void p2c_unpack_time(int32_t stamp, p2c_DateTime *fields)
{
    uint32_t bits = (uint32_t)stamp;
    *fields = (p2c_DateTime){(uint16_t)(1980 + (bits >> 25)), bits >> 21 & 15, bits >> 16 & 31,
                             bits >> 11 & 31, bits >> 5 & 63, (uint16_t)((bits & 31) * 2)};
}

int32_t p2c_time_stamp(int64_t seconds)
{
    struct tm t = p2c_local_time(seconds);
    p2c_DateTime fields = {(uint16_t)(t.tm_year + 1900), (uint16_t)(t.tm_mon + 1),
                           (uint16_t)t.tm_mday,          (uint16_t)t.tm_hour,
                           (uint16_t)t.tm_min,           (uint16_t)t.tm_sec};
    int32_t stamp;
    p2c_pack_time(fields.Year < 1980 ? &(p2c_DateTime){1980, 1, 1, 0, 0, 0} : &fields, &stamp);
    return stamp;
}

int64_t p2c_stamp_seconds(int32_t stamp)
{
    p2c_DateTime fields;
    p2c_unpack_time(stamp, &fields);
    return mktime(&(struct tm){.tm_year = fields.Year - 1900,
                               .tm_mon = fields.Month - 1,
                               .tm_mday = fields.Day,
                               .tm_hour = fields.Hour,
                               .tm_min = fields.Min,
                               .tm_sec = fields.Sec,
                               .tm_isdst = -1});
}
