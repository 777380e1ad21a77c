#include "place.h"

#include "../../files/host_file.h"
#include "../host/os.h"
#include "../system/io_result.h"
#include "drive_notes.h"
#include "spelling.h"

#include <errno.h>

/* A name on C: has its place in the root folder if the folder for it is there. */
static bool p2c_locate_in_root(p2c_place *place)
{
    p2c_path directory, stored;
    if (place->full[0] != 'C' || p2c_is_noted(P2C_APART, place->full) ||
        !p2c_root_path(place->own, place->full + P2C_ROOT_LENGTH)) {
        return false;
    }
    place->exists = p2c_respell(place->own);
    if (place->exists) {
        return true;
    }
    bool is_in_folder = strchr(place->full + P2C_ROOT_LENGTH, '/') != NULL;
    if (is_in_folder && !p2c_os_is_directory(p2c_directory_of(directory, place->own))) {
        return false;
    }
    /* The folder may be newer than the file. */
    return !p2c_stored_path(stored, place->full) || !p2c_respell(stored);
}

bool p2c_locate(p2c_place *place, const char *name)
{
    bool has_path;
    *place = (p2c_place){.area = P2C_PLAIN};
    place->is_relative = !p2c_has_drive(name) && !p2c_is_slash(name[0]);
    if (!p2c_is_on_drive(name)) {
        has_path = p2c_plain_path(place->own, name);
    } else if (!p2c_full_name(place->full, name)) {
        return false;
    } else if (p2c_is_mapped(place->full)) {
        place->area = P2C_MAPPED;
        has_path = p2c_mapped_path(place->own, place->full);
    } else if (p2c_locate_in_root(place)) {
        place->area = P2C_IN_ROOT;
        return true;
    } else {
        place->area = P2C_IN_STORE;
        has_path = p2c_stored_path(place->own, place->full);
    }
    place->exists = has_path && p2c_respell(place->own);
    return has_path;
}

bool p2c_is_directory(const char *name)
{
    p2c_place place;
    p2c_loan loan;
    if (!p2c_locate(&place, name)) {
        return false;
    }
    if (p2c_is_default_place(&place) && p2c_is_mount_point(place.full)) {
        return true;
    }
    if (place.exists || p2c_find_loan(&loan, &place)) {
        return p2c_os_is_directory(place.exists ? place.own : loan.path);
    }
    return p2c_is_default_place(&place) && p2c_holds_seen_loan(&place);
}

bool p2c_has_directory(const char *name)
{
    p2c_path directory;
    return strlen(name) < sizeof directory && p2c_is_directory(p2c_directory_of(directory, name));
}

void p2c_make_way(const p2c_place *place)
{
    p2c_path path;
    strcpy(path, place->own);
    for (char *slash = path; p2c_is_default_place(place) && (slash = strchr(slash, '/')) != NULL;) {
        *slash = '\0';
        if (!p2c_os_exists(path)) {
            p2c_os_make_directory(path);
        }
        *slash++ = '/';
    }
}

int p2c_name_error(const char *name)
{
    /* Windows calls a name with a wildcard, or a file in place of a folder, invalid. */
    int number = errno == EINVAL ? 2 : p2c_errno_number(p2c_host_is_full() ? 101 : 5);
    return number == 2 && !p2c_has_directory(name) ? 3 : number;
}
