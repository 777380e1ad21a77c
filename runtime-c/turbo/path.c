#include "path.h"

#include "io_result.h"
#include "os.h"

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
    while (length > 0 && path[length - 1] != '/' && path[length - 1] != '\\' &&
           !(length == 2 && path[1] == ':')) {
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

/* How many characters of a name give a drive and its root, neither of which the host has. */
static size_t p2c_dos_root_length(const char *name)
{
#ifdef _WIN32
    (void)name;
    return 0;
#else
    size_t drive = p2c_is_drive_letter(name[0]) && name[1] == ':' ? 2 : 0;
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

typedef struct {
    char *part;
    bool found;
} p2c_respelling;

/* Of several spellings the first in ASCII order wins, whatever the order of the listing. */
static void p2c_respell(const char *name, void *context)
{
    p2c_respelling *wanted = context;
    if (p2c_same_name(name, wanted->part) && (!wanted->found || strcmp(name, wanted->part) < 0)) {
        strcpy(wanted->part, name);
        wanted->found = true;
    }
}

/* Respells the last part of `path`, which begins at `part`. */
static void p2c_find_part(char *path, char *part)
{
    p2c_os_entry entry;
    if (*part && !p2c_os_stat(path, &entry)) {
        p2c_path directory;
        p2c_respelling wanted = {part, false};
        p2c_os_list(p2c_directory_of(directory, path), p2c_respell, &wanted);
    }
}

char *p2c_find_path(p2c_path path, const char *name)
{
    char *part = p2c_host_path(path, name);
    for (char *slash; (slash = strchr(part, '/')) != NULL; part = slash + 1) {
        *slash = '\0';
        p2c_find_part(path, part);
        *slash = '/';
    }
    p2c_find_part(path, part);

    /* What was in a fixed place on an old disk may now lie in the current directory. */
    p2c_os_entry entry;
    p2c_path last;
    if (p2c_dos_root_length(name) > 0 &&
        !p2c_os_stat(p2c_directory_of(last, path), &entry)) {
        p2c_find_part(last, strcpy(last, part));
        if (p2c_os_stat(last, &entry)) {
            strcpy(path, last);
        }
    }
    return path;
}

char *p2c_find_str_path(p2c_path path, const unsigned char *name)
{
    p2c_path text;
    return p2c_find_path(path, p2c_str_to_c(text, name));
}

char *p2c_find_path_for(p2c_path path, const char *name, p2c_purpose purpose)
{
    (void)purpose;
    return p2c_find_path(path, name);
}

void p2c_set_name_error(const char *name)
{
    p2c_path path, directory;
    p2c_os_entry entry;
    int number = p2c_errno_number(5);
    p2c_directory_of(directory, p2c_find_path(path, name));
    p2c_set_io_result(number == 2 && !p2c_os_stat(directory, &entry) ? 3 : number, path);
}

const char *p2c_device_name(const char *name)
{
    return name;
}
