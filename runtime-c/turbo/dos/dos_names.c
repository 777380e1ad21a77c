/* The Dos unit's routines on file names. */

#include "../files/listing.h"
#include "../files/place.h"
#include "../host/os.h"
#include "dos.h"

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

unsigned char *p2c_fexpand(unsigned char *result, const unsigned char *path)
{
    p2c_path name, expanded;
    bool names_directory = p2c_directory_length(p2c_str_to_c(name, path)) == strlen(name);
    p2c_expand_name(expanded, *name ? name : ".", 254);
    p2c_str_from_pchar(result, expanded);
    if (names_directory && p2c_directory_length(expanded) < strlen(expanded)) {
        p2c_str_append_char(result, 255, strchr(expanded, '\\') ? '\\' : '/');
    }
    return result;
}

/* The length of the first directory of a list, in which a colon that follows no drive is a
   separator too. */
static size_t p2c_listed_length(const char *list)
{
    size_t drive = p2c_has_drive(list) ? 2 : 0;
    return drive + strcspn(list + drive, ";:");
}

/* Gives the name by which the program can reach a file, or false if there is no such file.
   That is never the path of a borrowed one, by which the program could erase it. */
static bool p2c_find_file(unsigned char *result, const char *name)
{
    p2c_place place;
    p2c_path path;
    p2c_os_entry entry;
    if (!p2c_locate(&place, name) || !p2c_os_stat(p2c_find_path(path, name), &entry) ||
        entry.directory) {
        return false;
    }
    bool is_plain = place.area == P2C_PLAIN && place.exists && !p2c_has_drive(name);
    bool is_spelled_for_dos = strchr(name, '\\') && !strchr(name, '/');
    p2c_str_from_pchar(result, is_plain && !is_spelled_for_dos ? path : name);
    return true;
}

unsigned char *p2c_fsearch(unsigned char *result, const unsigned char *name,
                           const unsigned char *directories)
{
    p2c_path list, file;
    char candidate[2 * sizeof(p2c_path)];
    const char *rest = p2c_str_to_c(list, directories);
    strcpy(candidate, p2c_str_to_c(file, name));
    while (!p2c_find_file(result, candidate)) {
        if (*rest == '\0') {
            return p2c_str_from_pchar(result, "");
        }
        size_t length = p2c_listed_length(rest);
        memcpy(candidate, rest, length);
        candidate[length] = '\0';
        if (length > 0 && !strchr("/\\:", rest[length - 1])) {
            strcat(candidate, "\\");
        }
        strcat(candidate, file);
        rest += length + (rest[length] != '\0');
    }
    return result;
}
