#include "path.h"

#include <errno.h>

bool p2c_same_letters(const char *left, const char *right, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (p2c_up_case((unsigned char)left[i]) != p2c_up_case((unsigned char)right[i])) {
            return false;
        }
    }
    return true;
}

bool p2c_same_name(const char *left, const char *right)
{
    return p2c_same_letters(left, right, strlen(right) + 1);
}

size_t p2c_directory_length(const char *path)
{
    size_t length = strlen(path);
    while (length > 0 && !p2c_is_slash(path[length - 1]) && !(length == 2 && path[1] == ':')) {
        length--;
    }
    return length;
}

char *p2c_directory_of(p2c_path directory, const char *path)
{
    size_t length = p2c_directory_length(path);
    memcpy(directory, path, length);
    strcpy(directory + length, length == 0 ? "." : "");
    return directory;
}

/* Adds `length` characters to a path as one more part. */
static bool p2c_add_part(char *path, size_t size, const char *part, size_t length)
{
    size_t end = strlen(path);
    bool needs_slash = end > 0 && length > 0 && !p2c_is_slash(path[end - 1]);
    if (end + needs_slash + length >= size) {
        errno = ENAMETOOLONG;
        return false;
    }
    if (needs_slash) {
        path[end++] = '/';
    }
    memcpy(path + end, part, length);
    path[end + length] = '\0';
    return true;
}

bool p2c_join_path(p2c_path path, const char *directory, const char *rest)
{
    p2c_path joined = "";
    bool fits = p2c_add_part(joined, sizeof joined, directory, strlen(directory)) &&
                p2c_add_part(joined, sizeof joined, rest, strlen(rest));
    strcpy(path, fits ? joined : "");
    return fits;
}

bool p2c_follow_path(char *path, size_t size, size_t root, const char *rest)
{
    for (size_t length; *rest; rest += length + (rest[length] != '\0')) {
        length = strcspn(rest, "/\\");
        if (length == 2 && rest[0] == '.' && rest[1] == '.') {
            size_t parent = p2c_directory_length(path);
            if (strlen(path) <= root) {
                errno = ENOTDIR;
                return false;
            }
            path[parent > root ? parent - 1 : root] = '\0';
        } else if (!(length == 1 && rest[0] == '.') && !p2c_add_part(path, size, rest, length)) {
            return false;
        }
    }
    return true;
}

/* How many characters of a name give a drive and its root, neither of which the host has. */
static size_t p2c_dos_root_length(const char *name)
{
#ifdef _WIN32
    (void)name;
    return 0;
#else
    size_t drive = p2c_has_drive(name) ? 2 : 0;
    return drive + (drive > 0 || name[0] == '\\' ? strspn(name + drive, "/\\") : 0);
#endif
}

char *p2c_host_path(p2c_path path, const char *name)
{
    size_t length = 0, root = p2c_dos_root_length(name);
    name = root > 0 && name[root] == '\0' ? "." : name + root;
    for (; name[length] && length < sizeof(p2c_path) - 1; length++) {
        path[length] = name[length];
#ifndef _WIN32
        path[length] = (char)(name[length] == '\\' ? '/' : name[length]);
#endif
    }
    while (length > 0 && path[length - 1] == ' ') {
        length--;
    }
    path[length] = '\0';
    return path;
}
