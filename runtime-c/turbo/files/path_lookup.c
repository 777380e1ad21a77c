/* From the name of a file to the file that it opens. */

#include "../host/os.h"
#include "drive_notes.h"
#include "files.h"
#include "place.h"

#include <errno.h>

/* Gives the host's path from which to read, and the loan if that is a borrowed file's. */
static const p2c_seen_loan *p2c_path_to_read(p2c_path path, p2c_place *place)
{
    p2c_loan loan;
    const p2c_seen_loan *seen = place->exists ? NULL : p2c_borrow(&loan, place);
    if (!place->exists && !seen && p2c_shorten_place(place) && !place->exists) {
        seen = p2c_borrow(&loan, place);
    }
    strcpy(path, seen ? loan.path : place->own);
    return seen;
}

/* Whether a borrowed file may be changed, by way of a copy; false, with errno, if not. */
static bool p2c_may_change(const char *path)
{
    p2c_os_entry entry;
    errno = EACCES;
    return p2c_os_stat(path, &entry) && !entry.read_only && !entry.directory;
}

static bool p2c_ready_to_append(const p2c_place *place)
{
    p2c_loan loan;
    return place->exists || !p2c_borrow(&loan, place) ||
           (p2c_may_change(loan.path) && p2c_copy_to_place(place, loan.path));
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
    if (!p2c_locate(&other, s->path) || !p2c_os_is_same_file(s->file, other.own)) {
        return true;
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
           (p2c_find_loan(&loan, place) && !p2c_was_created(loan.path));
}

static bool p2c_ready_to_create(p2c_place *place, const char *name)
{
    if (place->exists && !p2c_spare_other_names(place)) {
        return false;
    }
    if (place->area == P2C_IN_STORE && p2c_is_mount_point(place->full)) {
        errno = EISDIR;
        return false;
    }
    if (place->area == P2C_IN_STORE && !place->exists && p2c_may_make_way(place, name)) {
        p2c_make_way(place);
    }
    p2c_remember_creation(place);
    return true;
}

/* A file that may not be changed is still opened for reading. */
static bool p2c_open_to_reset(p2c_stream *s, p2c_place *place, p2c_mode mode)
{
    p2c_tp_state *state = s->state;
    p2c_path path;
    state->loan = p2c_path_to_read(path, place);
    if (state->writable && !state->loan && p2c_stream_open(s, path, "r+b", mode)) {
        return true;
    }
    state->writable = state->writable && state->loan && p2c_may_change(path);
    return (state->writable || mode == P2C_READING) && p2c_stream_open(s, path, "rb", mode);
}

bool p2c_open_name(p2c_stream *s, p2c_purpose purpose, p2c_mode mode)
{
    const p2c_tp_state *state = s->state;
    p2c_place place;
    if (!p2c_locate(&place, s->path)) {
        return false;
    }
    if (purpose == P2C_TO_RESET) {
        return p2c_open_to_reset(s, &place, mode);
    }
    bool appends = purpose == P2C_TO_APPEND;
    const char *how = appends ? "r+b" : state->readable ? "w+b" : "wb";
    bool ready = appends ? p2c_ready_to_append(&place) : p2c_ready_to_create(&place, s->path);
    if (!ready || !p2c_stream_open(s, place.own, how, mode)) {
        return false;
    }
    p2c_move_open_files(&place);
    return true;
}

char *p2c_find_path(p2c_path path, const char *name)
{
    p2c_place place;
    if (!p2c_locate(&place, name)) {
        return strcpy(path, "");
    }
    p2c_path_to_read(path, &place);
    return path;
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
