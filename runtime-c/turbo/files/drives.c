#include "drives.h"

#include "../host/os.h"

#include <errno.h>
#include <stdlib.h>

static char p2c_current_drive;             /* 0 in a plain directory */
static p2c_path p2c_drive_directories[26]; /* from the root of each */
static p2c_long_path p2c_home;             /* the plain directory that was left for a drive */
static bool p2c_is_c_at_home = true;       /* whether that is the current directory of C: */

/* Paths of the host's */

bool p2c_absolute_path(p2c_long_path absolute, const char *path)
{
    if (P2C_HOST_HAS_DRIVES) {
        return p2c_os_windows_path(absolute, sizeof(p2c_long_path), *path ? path : ".");
    }
    if (*path == '/') {
        strcpy(absolute, "/");
    } else if (!p2c_os_current_directory(absolute, sizeof(p2c_long_path))) {
        return false;
    }
    /* Part by part, because the host's root is its own parent. */
    for (size_t length; *path; path += length + (path[length] != '\0')) {
        p2c_path part;
        length = strcspn(path, "/");
        snprintf(part, sizeof part, "%.*s", (int)length, path);
        if (!p2c_follow_path(absolute, sizeof(p2c_long_path), 1, part) && errno != ENOTDIR) {
            return false;
        }
    }
    return true;
}

/* What `path` has after `folder`; NULL if it is not that folder or inside it. */
static const char *p2c_path_inside(const char *path, const char *folder)
{
    size_t length = strlen(folder);
    length -= length > 0 && folder[length - 1] == '/';
    if (strncmp(path, folder, length) != 0 || (path[length] && path[length] != '/')) {
        return NULL;
    }
    return path + length + (path[length] == '/');
}

/* The path to `rest` from an absolute `folder`. It is relative if that is shorter, so that the
   depth at which a program is installed takes nothing from the length of its names. */
static bool p2c_path_from(p2c_path path, const char *folder, const char *rest)
{
    p2c_long_path here;
    p2c_path way = "";
    const char *down = NULL;
    bool has_way = P2C_HOST_HAS_DRIVES ? p2c_has_drive(folder) : *folder == '/';
    has_way = has_way && p2c_absolute_path(here, "");
    while (has_way && (down = p2c_path_inside(folder, here)) == NULL) {
        char *slash = strrchr(here, '/');
        has_way = slash && p2c_join_path(way, way, "..");
        if (has_way) {
            *slash = '\0';
        }
    }
    has_way = has_way && p2c_join_path(way, way, down) && strlen(way) < strlen(folder);
    if (!p2c_join_path(path, has_way ? way : folder, rest)) {
        return false;
    }
    return *path || p2c_join_path(path, "", ".");
}

/* Absolute, wherever the host can tell its current directory. */
static const char *p2c_root_folder(void)
{
    static p2c_long_path root;
    static bool is_known;
    if (!is_known) {
        const char *chosen = getenv("P2C_ROOT");
        if (!p2c_absolute_path(root, chosen ? chosen : "")) {
            snprintf(root, sizeof root, "%s", chosen ? chosen : "");
        }
        is_known = true;
    }
    return root;
}

bool p2c_root_path(p2c_path path, const char *rest)
{
    return p2c_path_from(path, p2c_root_folder(), rest);
}

bool p2c_home_path(p2c_path path, const char *rest)
{
    return p2c_path_from(path, p2c_current_drive ? p2c_home : "", rest);
}

bool p2c_stored_path(p2c_path path, const char *full)
{
    char drive[] = {full[0], '\0'};
    return p2c_root_path(path, P2C_STORE) && p2c_join_path(path, path, drive) &&
           p2c_join_path(path, path, full + P2C_ROOT_LENGTH);
}

/* P2C_DRIVES */

static char *p2c_drive_root(p2c_path full, char drive)
{
    strcpy(full, "?:/");
    full[0] = (char)p2c_up_case((unsigned char)drive);
    return full;
}

/* The full name that an entry maps, given as `A`, `A:` or `C:\GAME`; false if it is malformed. */
static bool p2c_mapped_name(p2c_path full, const char *entry, size_t length)
{
    p2c_path name;
    snprintf(name, sizeof name, "%.*s", (int)length, entry);
    if (!p2c_is_drive_letter(name[0]) || (name[1] && name[1] != ':')) {
        return false;
    }
    const char *rest = name[1] ? name + 2 : "";
    return p2c_follow_path(p2c_drive_root(full, name[0]), sizeof(p2c_path), P2C_ROOT_LENGTH, rest);
}

/* Finds the entry that covers most of a full name. Gives its folder, and the characters that it
   covers, or 0 if there is no such entry. */
static size_t p2c_find_mapping(p2c_long_path folder, const char *full)
{
    size_t covered = 0;
    const char *entry = getenv("P2C_DRIVES");
    for (size_t length; entry && *entry; entry += length + (entry[length] != '\0')) {
        p2c_path name;
        size_t equals = strcspn(entry, "=;");
        length = strcspn(entry, ";");
        if (equals + 1 >= length || !p2c_mapped_name(name, entry, equals)) {
            continue;
        }
        size_t end = strlen(name);
        if (end > covered && p2c_same_letters(name, full, end) &&
            (end == P2C_ROOT_LENGTH || full[end] == '/' || full[end] == '\0')) {
            covered = end;
            snprintf(folder, sizeof(p2c_long_path), "%.*s", (int)(length - equals - 1),
                     entry + equals + 1);
        }
    }
    return covered;
}

/* Windows keeps its own drives, but for floppy drives that are not there. */
static bool p2c_is_host_drive(char drive)
{
    p2c_path root;
    p2c_long_path folder;
    return P2C_HOST_HAS_DRIVES && p2c_find_mapping(folder, p2c_drive_root(root, drive)) == 0 &&
           (root[0] > 'B' || p2c_os_is_directory(root));
}

bool p2c_is_mapped(const char *full)
{
    p2c_long_path folder;
    return p2c_find_mapping(folder, full) > 0 || p2c_is_host_drive(full[0]);
}

bool p2c_is_mount_point(const char *full)
{
    p2c_long_path folder;
    return strlen(full) == P2C_ROOT_LENGTH || p2c_find_mapping(folder, full) == strlen(full);
}

bool p2c_mapped_path(p2c_path path, const char *full)
{
    p2c_long_path folder;
    size_t covered = p2c_find_mapping(folder, full);
    const char *rest = full + covered + (full[covered] == '/');
    if (covered == 0) {
        return p2c_join_path(path, "", full);
    }
    if (p2c_is_slash(folder[0]) || p2c_has_drive(folder)) {
        return p2c_path_from(path, folder, rest);
    }
    return p2c_join_path(path, strcmp(folder, ".") == 0 ? "" : folder, rest) &&
           p2c_root_path(path, path);
}

/* Names */

bool p2c_full_name_of_path(p2c_path full, const char *path)
{
    p2c_long_path absolute;
    const char *root = p2c_root_folder();
    const char *rest = p2c_absolute_path(absolute, path) ? p2c_path_inside(absolute, root) : NULL;
    return rest && p2c_join_path(full, "C:/", rest);
}

/* The full name of a drive's current directory; false if only the host has a name for that. */
static bool p2c_current_full_name(p2c_path full, char drive)
{
    p2c_drive_root(full, drive);
    if (p2c_is_host_drive(drive) && full[0] != p2c_current_drive) {
        return false;
    }
    if (full[0] == 'C' && p2c_is_c_at_home) {
        return p2c_full_name_of_path(full, p2c_current_drive ? p2c_home : "");
    }
    return p2c_join_path(full, full, p2c_drive_directories[full[0] - 'A']);
}

bool p2c_is_on_drive(const char *name)
{
    p2c_path full;
    if (p2c_has_drive(name)) {
        return p2c_is_slash(name[2]) || p2c_current_full_name(full, name[0]);
    }
    if (P2C_HOST_HAS_DRIVES) {
        bool is_on_network = p2c_is_slash(name[0]) && p2c_is_slash(name[1]);
        return p2c_current_drive && !is_on_network;
    }
    return name[0] == '\\' || (p2c_current_drive && name[0] != '/');
}

bool p2c_plain_path(p2c_path path, const char *name)
{
    if (strlen(name) >= sizeof(p2c_path)) {
        errno = ENAMETOOLONG;
        return false;
    }
    /* Windows forgets the directory of a drive once the store on that drive has been entered. */
    bool has_left_drive = p2c_current_drive && p2c_same_letters(name, p2c_home, 2);
    bool is_at_home = p2c_has_drive(name) && (has_left_drive || !p2c_is_host_drive(name[0]));
    p2c_host_path(path, is_at_home ? name + 2 : name);
    return !is_at_home || p2c_home_path(path, path);
}

bool p2c_full_name(p2c_path full, const char *name)
{
    p2c_path rest;
    bool has_drive = p2c_has_drive(name);
    char drive = (char)(has_drive ? name[0] : p2c_current_drive ? p2c_current_drive : 'C');
    if (!p2c_join_path(rest, "", has_drive ? name + 2 : name)) {
        return false;
    }
    for (size_t length = strlen(rest); length > 0 && rest[length - 1] == ' ';) {
        rest[--length] = '\0';
    }
    if (p2c_is_slash(rest[0])) {
        p2c_drive_root(full, drive);
    } else if (!p2c_current_full_name(full, drive)) {
        return false;
    }
    return p2c_follow_path(full, sizeof(p2c_path), P2C_ROOT_LENGTH, rest);
}

/* The current directory */

bool p2c_folder_beside(p2c_path folder, const char *full)
{
    const char *rest = full + P2C_ROOT_LENGTH;
    strcpy(folder, p2c_current_drive ? p2c_drive_directories[p2c_current_drive - 'A'] : "");
    size_t length = strlen(folder);
    bool is_inside = full[0] == p2c_current_drive && p2c_same_letters(rest, folder, length) &&
                     (rest[length] == '/' || rest[length] == '\0');
    return length > 0 && !is_inside;
}

bool p2c_enter_directory(const char *path, const char *full)
{
    p2c_root_folder(); /* before it is left */
    if (full && !p2c_current_drive && !p2c_absolute_path(p2c_home, "")) {
        return false;
    }
    if (!p2c_os_change_directory(path)) {
        return false;
    }
    p2c_current_drive = (char)(full ? full[0] : 0);
    if (full) {
        strcpy(p2c_drive_directories[full[0] - 'A'], full + P2C_ROOT_LENGTH);
    }
    p2c_is_c_at_home = !full || (p2c_is_c_at_home && full[0] != 'C');
    return true;
}

void p2c_export_drives(void)
{
    p2c_path root;
    if (!p2c_root_path(root, "") || strcmp(root, ".") != 0 || getenv("P2C_ROOT")) {
        p2c_os_set_variable("P2C_ROOT", p2c_root_folder());
    }
}
