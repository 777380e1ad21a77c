/* From the name of a file to the path at which to open it. */

#include "../stream.h"
#include "drive_notes.h"
#include "io_result.h"
#include "os.h"
#include "place.h"

#include <errno.h>

static char *p2c_path_to_read(p2c_path path, const p2c_place *place)
{
    p2c_loan loan;
    return strcpy(path, !place->exists && p2c_borrow(&loan, place) ? loan.path : place->own);
}

static char *p2c_path_to_update(p2c_path path, const p2c_place *place)
{
    p2c_loan loan;
    p2c_os_entry entry;
    if (!place->exists && p2c_borrow(&loan, place)) {
        errno = EACCES;
        if (!p2c_os_stat(loan.path, &entry) || entry.read_only || entry.directory ||
            !p2c_copy_on_trial(place, &loan)) {
            return NULL;
        }
    }
    return strcpy(path, place->own);
}

/* Gives a name on C: a place in the store from now on. */
static bool p2c_set_apart(p2c_place *place)
{
    p2c_path full;
    if (!p2c_take_note(P2C_APART, strcpy(full, place->full)) || !p2c_locate(place, full)) {
        return false;
    }
    p2c_make_way(place);
    return true;
}

/* Spares an open file that is about to be emptied under another name than the stream's.

   C:\DATA and DATA are one file only because the program is taken to start in C:\. If it creates
   the one while it has the other open, it was written to start elsewhere, and they are parted. */
static bool p2c_spare_stream(const p2c_stream *s, p2c_place *place)
{
    p2c_place other;
    if (!p2c_locate(&other, s->path)) {
        return true;
    }
    if (!p2c_os_is_same_file(s->file, other.own)) {
        /* The stream borrowed it, and reads on in the old file once a copy has replaced that. */
        p2c_loan itself = {.shortened = false};
        strcpy(itself.path, place->own);
        return !p2c_is_default_place(&other) || p2c_copy_to_place(place, &itself);
    }
    if (place->area == P2C_IN_ROOT && other.area == P2C_PLAIN) {
        return p2c_set_apart(place);
    }
    if (place->area == P2C_PLAIN && other.area == P2C_IN_ROOT) {
        return p2c_set_apart(&other) && rename(place->own, other.own) == 0;
    }
    return true;
}

static bool p2c_spare_other_names(p2c_place *place)
{
    bool spared = p2c_provide_for_borrowers(place);
    for (const p2c_stream *s = p2c_streams; s && spared; s = s->older) {
        if (s->file && s->path && p2c_os_is_same_file(s->file, place->own)) {
            spared = p2c_spare_stream(s, place);
        }
    }
    return spared;
}

/* A missing folder stays an error, unless an earlier build may have kept this file without it. */
static bool p2c_may_make_way(const p2c_place *place, const char *name)
{
    p2c_loan loan;
    return p2c_has_directory(name) || p2c_find_sure_loan(&loan, place) ||
           (p2c_find_loan(&loan, place) && !loan.shortened && !p2c_was_created(loan.path));
}

static char *p2c_path_to_create(p2c_path path, p2c_place *place, const char *name)
{
    if (place->exists && !p2c_spare_other_names(place)) {
        return NULL;
    }
    if (place->area == P2C_IN_STORE && p2c_is_mount_point(place->full)) {
        errno = EISDIR;
        return NULL;
    }
    if (place->area == P2C_IN_STORE && !place->exists && p2c_may_make_way(place, name)) {
        p2c_make_way(place);
    }
    p2c_keep_copies(place);
    p2c_remember_creation(place);
    return strcpy(path, place->own);
}

char *p2c_find_path_for(p2c_path path, const char *name, p2c_purpose purpose)
{
    p2c_place place;
    if (!p2c_locate(&place, name)) {
        return NULL;
    }
    return purpose == P2C_TO_READ     ? p2c_path_to_read(path, &place)
           : purpose == P2C_TO_UPDATE ? p2c_path_to_update(path, &place)
                                      : p2c_path_to_create(path, &place, name);
}

char *p2c_find_path(p2c_path path, const char *name)
{
    p2c_place place;
    return p2c_locate(&place, name) ? p2c_path_to_read(path, &place) : strcpy(path, "");
}

char *p2c_find_str_path(p2c_path path, const unsigned char *name)
{
    p2c_path text;
    return p2c_find_path(path, p2c_str_to_c(text, name));
}

void p2c_set_name_error(const char *name)
{
    p2c_set_io_result(p2c_name_error(name), name);
}

/* Earlier builds made ordinary files of such names. One that exists is still a file. */
const char *p2c_device_name(const char *name)
{
    static const char *const devices[] = {"CON", "PRN", "LPT1", "NUL"};
    const char *last = name + p2c_directory_length(name);
    size_t length = strcspn(last, ".: ");
    const char *end = last + length + (last[length] == ':');
    if (name[0] == '/' || (*end != '.' && end[strspn(end, " ")] != '\0')) {
        return name;
    }
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++) {
        if (length == strlen(devices[i]) && p2c_same_letters(last, devices[i], length)) {
            p2c_path path;
            bool is_file = !P2C_HOST_HAS_DRIVES && p2c_os_exists(p2c_find_path(path, name));
            return !is_file && p2c_has_directory(name) ? devices[i] : name;
        }
    }
    return name;
}
