/* The Dos unit's routines on file names. */

#include "dos.h"
#include "os.h"
#include "path.h"

void p2c_fsplit(const unsigned char *path, unsigned char *dir, int dir_capacity,
                unsigned char *name, int name_capacity, unsigned char *ext, int ext_capacity)
{
    p2c_path text; /* a copy, as `path` may be one of the results */
    const char *base = text + p2c_directory_length(p2c_str_to_c(text, path));
    const char *dot = strrchr(base, '.');
    dot = dot ? dot : base + strlen(base);
    p2c_str_set(dir, dir_capacity, text, (size_t)(base - text));
    p2c_str_set(name, name_capacity, base, (size_t)(dot - base));
    p2c_str_set(ext, ext_capacity, dot, strlen(dot));
}

/* Follows `path` from the directory in `result`, which ends in a slash, as the new one does. */
static void p2c_follow_path(unsigned char *result, const char *path)
{
    for (size_t length; *path; path += length + (path[length] != '\0')) {
        length = strcspn(path, "/\\");
        if (length == 2 && path[0] == '.' && path[1] == '.') {
            int end = result[0] - 1;
            while (end > 0 && result[end] != '/') {
                end--;
            }
            result[0] = end > 0 ? (unsigned char)end : result[0];
        } else if (result[0] == 0 || length > 1 || (length == 1 && *path != '.')) {
            p2c_string part;
            p2c_str_append(result, 255, p2c_str_from_chars(part, path, length));
            p2c_str_append_char(result, 255, '/');
        }
    }
}

unsigned char *p2c_fexpand(unsigned char *result, const unsigned char *path)
{
    p2c_path text, name, current;
    p2c_host_path(name, p2c_str_to_c(text, path));
    bool absolute = name[0] == '/' || name[0] == '\\' || (name[0] && name[1] == ':');
    result[0] = 0;
    if (!absolute && p2c_os_current_directory(current, sizeof current)) {
        p2c_follow_path(result, current);
    }
    p2c_follow_path(result, name);
    if (result[0] > 1 && name[p2c_directory_length(name)] != '\0' && result[result[0]] == '/') {
        result[0]--;
    }
    return result;
}

/* The length of the first directory of a list, in which a colon that follows no drive is a
   separator too. */
static size_t p2c_listed_length(const char *list)
{
    size_t drive = list[0] && list[1] == ':' && p2c_is_drive_letter(list[0]) ? 2 : 0;
    return drive + strcspn(list + drive, ";:");
}

unsigned char *p2c_fsearch(unsigned char *result, const unsigned char *name,
                           const unsigned char *directories)
{
    p2c_path list, path;
    p2c_string candidate = {0};
    const char *rest = p2c_str_to_c(list, directories);
    for (;;) {
        p2c_os_entry entry;
        p2c_str_append(candidate, 255, name);
        if (p2c_os_stat(p2c_find_str_path(path, candidate), &entry) && !entry.directory) {
            return p2c_str_from_pchar(result, path);
        }
        if (*rest == '\0') {
            return p2c_str_from_pchar(result, "");
        }
        size_t length = p2c_listed_length(rest);
        p2c_str_from_chars(candidate, rest, length);
        if (length > 0 && !strchr("/\\:", rest[length - 1])) {
            p2c_str_append_char(candidate, 255, '/');
        }
        rest += length + (rest[length] != '\0');
    }
}
