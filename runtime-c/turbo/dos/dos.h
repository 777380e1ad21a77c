/* The Dos unit. Failures set DosError. A time stamp is local time, packed as DOS did. */

#ifndef P2C_TURBO_DOS_H
#define P2C_TURBO_DOS_H

#include "../files/files.h"

typedef struct {
    uint16_t Year, Month, Day, Hour, Min, Sec;
} p2c_DateTime;

typedef struct {
    uint8_t Fill[21];
    uint8_t Attr;
    int32_t Time, Size;
    p2c_string Name;
} p2c_SearchRec;

/* DosError */
extern int16_t p2c_dos_error;

/* GetDate */
void p2c_get_date(uint16_t *year, uint16_t *month, uint16_t *day, uint16_t *day_of_week);

/* GetTime */
void p2c_get_time(uint16_t *hour, uint16_t *minute, uint16_t *second, uint16_t *hundredths);

/* SetDate, for this program alone. */
void p2c_set_date(uint16_t year, uint16_t month, uint16_t day);

/* SetTime, for this program alone. */
void p2c_set_time(uint16_t hour, uint16_t minute, uint16_t second, uint16_t hundredths);

/* PackTime */
void p2c_pack_time(const p2c_DateTime *fields, int32_t *stamp);

/* UnpackTime */
void p2c_unpack_time(int32_t stamp, p2c_DateTime *fields);

/* The time stamp of a moment, given in seconds since 1970. */
int32_t p2c_time_stamp(int64_t seconds);

/* The inverse of p2c_time_stamp. */
int64_t p2c_stamp_seconds(int32_t stamp);

/* GetFTime */
void p2c_get_ftime(p2c_file *f, int32_t *stamp);

/* SetFTime */
void p2c_set_ftime(p2c_file *f, int32_t stamp);

/* GetFAttr */
void p2c_get_fattr(p2c_file *f, uint16_t *attributes);

/* SetFAttr. Only ReadOnly can be changed. */
void p2c_set_fattr(p2c_file *f, uint16_t attributes);

/* FindFirst */
void p2c_find_first(const unsigned char *pattern, uint16_t attributes, p2c_SearchRec *search);

/* FindNext */
void p2c_find_next(p2c_SearchRec *search);

/* FindClose, which a program need not call. */
void p2c_find_close(p2c_SearchRec *search);

/* The same three, for a record in DOS's 43 bytes, which cuts a name to 12 characters. */
void p2c_find_first_short(const unsigned char *pattern, uint16_t attributes, void *search);
void p2c_find_next_short(void *search);
void p2c_find_close_short(void *search);

/* DiskFree, at most MaxLongInt. */
int32_t p2c_disk_free(uint8_t drive);

/* DiskSize, at most MaxLongInt. */
int32_t p2c_disk_size(uint8_t drive);

/* FSplit */
void p2c_fsplit(const unsigned char *path, unsigned char *dir, int dir_capacity,
                unsigned char *name, int name_capacity, unsigned char *ext, int ext_capacity);

/* FExpand */
unsigned char *p2c_fexpand(unsigned char *result, const unsigned char *path);

/* FSearch */
unsigned char *p2c_fsearch(unsigned char *result, const unsigned char *name,
                           const unsigned char *directories);

/* GetEnv. A name in the same letter case is preferred. */
unsigned char *p2c_get_env(unsigned char *result, const unsigned char *name);

/* EnvCount */
int16_t p2c_env_count(void);

/* EnvStr */
unsigned char *p2c_env_str(unsigned char *result, int16_t index);

/* Exec */
void p2c_exec(const unsigned char *path, const unsigned char *arguments);

/* DosExitCode */
uint16_t p2c_dos_exit_code(void);

/* DosVersion: 6.22. */
uint16_t p2c_dos_version(void);

/* SwapVectors. There are none to swap. */
void p2c_swap_vectors(void);

/* GetCBreak */
void p2c_get_cbreak(bool *enabled);

/* SetCBreak, which is only remembered. */
void p2c_set_cbreak(bool enabled);

/* GetVerify */
void p2c_get_verify(bool *enabled);

/* SetVerify, which is only remembered. */
void p2c_set_verify(bool enabled);

#endif
