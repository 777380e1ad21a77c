#include "spelling.h"

#include "../host/os.h"

static size_t p2c_undotted_length(const char *name)
{
    size_t length = strlen(name);
    bool dotted = length > 1 && name[length - 1] == '.' && name[length - 2] != '.';
    return length - dotted;
}

bool p2c_same_dos_name(const char *left, const char *right)
{
    size_t length = p2c_undotted_length(left);
    return length == p2c_undotted_length(right) && p2c_same_letters(left, right, length);
}

typedef struct {
    const char *wanted;
    p2c_path found;
} p2c_respelling;

/* Of several spellings the first in ASCII order wins, whatever the order of the listing. */
static void p2c_consider_spelling(const char *name, void *context)
{
    p2c_respelling *search = context;
    bool is_better = !*search->found || strcmp(name, search->found) < 0;
    if (is_better && p2c_same_dos_name(name, search->wanted)) {
        p2c_join_path(search->found, "", name);
    }
}

/* Respells the last part of a path, and tells whether it exists. */
static bool p2c_respell_last(p2c_path path)
{
    if (p2c_os_exists(path)) {
        return true;
    }
    p2c_path directory;
    size_t start = p2c_directory_length(path);
    p2c_respelling search = {path + start, ""};
    p2c_os_list(p2c_directory_of(directory, path), p2c_consider_spelling, &search);
    if (*search.found && start + strlen(search.found) < sizeof(p2c_path)) {
        strcpy(path + start, search.found);
        return true;
    }
    path[start + p2c_undotted_length(path + start)] = '\0';
    return false;
}

/* Cuts a name to 8.3, and tells whether that changed it. DOS took no name with two dots. */
static bool p2c_shorten(char *name)
{
    size_t length = strlen(name), base = strcspn(name, ".");
    if (base == 0 || (name[base] && strchr(name + base + 1, '.'))) {
        return false;
    }
    if (length > base + 4) {
        name[base + 4] = '\0';
    }
    if (base > 8) {
        memmove(name + 8, name + base, strlen(name + base) + 1);
    }
    return strlen(name) < length;
}

static bool p2c_respell_parts(p2c_path path, bool shortening)
{
    if (p2c_os_exists(path)) {
        return true;
    }
    p2c_path done = "";
    for (const char *rest = path; *rest;) {
        size_t slashes = strspn(rest, "/\\"), length = slashes + strcspn(rest + slashes, "/\\");
        if (strlen(done) + length >= sizeof done) {
            return false;
        }
        strncat(done, rest, length);
        rest += length;
        if (!p2c_respell_last(done) && shortening &&
            p2c_shorten(done + p2c_directory_length(done))) {
            p2c_respell_last(done);
        }
    }
    return p2c_os_exists(strcpy(path, done));
}

bool p2c_respell(p2c_path path)
{
    return p2c_respell_parts(path, false);
}

bool p2c_respell_shortened(p2c_path path)
{
    for (const char *rest = path; *rest; rest += strspn(rest, "/\\")) {
        p2c_path part = "";
        size_t length = strcspn(rest, "/\\");
        if (p2c_shorten(strncat(part, rest, length))) {
            return p2c_respell_parts(path, true);
        }
        rest += length;
    }
    return false;
}

bool p2c_shorten_parts(char *path)
{
    bool changed = false;
    while (*path) {
        p2c_path part = "";
        size_t length = strcspn(path, "/");
        changed |= p2c_shorten(strncat(part, path, length));
        size_t kept = strlen(part);
        strcpy(path, strcat(part, path + length));
        path += kept + (path[kept] == '/');
    }
    return changed;
}
