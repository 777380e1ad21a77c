/* File names as DOS programs write them. */

#ifndef P2C_TURBO_PATH_H
#define P2C_TURBO_PATH_H

#include "../strings/str.h"

typedef char p2c_path[256];

/* Whether the first `count` characters are the same but for letter case. */
bool p2c_same_letters(const char *left, const char *right, size_t count);

/* Whether two C strings are the same but for letter case. */
bool p2c_same_name(const char *left, const char *right);

static inline bool p2c_is_drive_letter(char c)
{
    return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

static inline bool p2c_has_drive(const char *name)
{
    return p2c_is_drive_letter(name[0]) && name[1] == ':';
}

static inline bool p2c_is_slash(char c)
{
    return c == '/' || c == '\\';
}

/* How many characters of a path come before its last part. */
size_t p2c_directory_length(const char *path);

/* The directory that holds the last part of a path. */
char *p2c_directory_of(p2c_path directory, const char *path);

/* Puts `rest` after `directory`, which may be `path` itself, and is empty for the current one.
   False, with errno, if that does not fit: a path that is cut short may be another file's. */
bool p2c_join_path(p2c_path path, const char *directory, const char *rest);

/* Follows the parts of `rest` from `path`, which has room for `size` bytes, so that no `.` or
   `..` is left. The first `root` characters of `path` end in a slash, and stay.
   False, with errno, if the result does not fit or `rest` leads above the root. */
bool p2c_follow_path(char *path, size_t size, size_t root, const char *rest);

/* Gives a name the host's form: without blanks at its end and, except on Windows, with slashes
   and without a drive or its root. */
char *p2c_host_path(p2c_path path, const char *name);

/* The host's path from which to read the file `name`; empty if there is none. */
char *p2c_find_path(p2c_path path, const char *name);

/* The same for a Pascal string. */
char *p2c_find_str_path(p2c_path path, const unsigned char *name);

/* Sets InOutRes from errno, after something has failed for the name that the program gave. */
void p2c_set_name_error(const char *name);

/* What to look up in the table of devices: "NUL" for `NUL.TXT` or `C:\TEMP\NUL`, and likewise
   "CON", "PRN" and "LPT1". Any other name is given back as it is. */
const char *p2c_device_name(const char *name);

#endif
