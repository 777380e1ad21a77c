/* Erasing and renaming files, and directories. */

#include "../host/os.h"
#include "drive_notes.h"
#include "files.h"
#include "listing.h"
#include "place.h"

#include <errno.h>

/* The name of f; NULL, with InOutRes set, if it has none or an error is pending. */
static const char *p2c_name_to_act_on(const p2c_file *f)
{
    const char *name = p2c_assigned_name(f);
    if (p2c_in_out_res == 0 && !name) {
        p2c_set_io_result(102, NULL);
    }
    return p2c_in_out_res == 0 ? name : NULL;
}

/* Sets errno, and gives false. */
static bool p2c_refuse(int cause)
{
    errno = cause;
    return false;
}

/* Describes what Erase or Rename would take from a name: what it owns, or else `loan`. */
static bool p2c_find_removable(const p2c_place *place, p2c_loan *loan, p2c_os_entry *entry)
{
    if (*place->full && p2c_is_mount_point(place->full)) {
        return p2c_refuse(EACCES);
    }
    if (!place->exists && !p2c_find_sure_loan(loan, place)) {
        return p2c_refuse(ENOENT);
    }
    return p2c_os_stat(place->exists ? place->own : loan->path, entry);
}

static bool p2c_erase_file(const p2c_place *place)
{
    p2c_loan loan;
    p2c_os_entry entry;
    if (!p2c_find_removable(place, &loan, &entry)) {
        /* A link that leads nowhere does not exist, but can be erased. */
        return errno == ENOENT && p2c_os_remove_file(place->own);
    }
    if (entry.read_only || entry.directory) {
        return p2c_refuse(EACCES);
    }
    /* An open file outlives its name, and writing to it must not bring the name back. */
    if (!place->exists && p2c_is_open_on_loan(place)) {
        return p2c_copy_to_place(place, loan.path) && p2c_os_remove_file(place->own) &&
               p2c_end_loan(place);
    }
    if (!place->exists) {
        p2c_make_way(place); /* the folder outlives the file, for the next Rewrite */
        return p2c_end_loan(place);
    }
    /* The file goes first, since a full disk has no room for the note until it has. */
    return p2c_provide_for_borrowers(place) && p2c_os_remove_file(place->own) &&
           p2c_end_loan(place);
}

void p2c_erase(p2c_file *f)
{
    p2c_place place;
    const char *name = p2c_name_to_act_on(f);
    if (name && !(p2c_locate(&place, name) && p2c_erase_file(&place))) {
        p2c_set_name_error(name);
    }
}

/* DOS never renames over another file, and programs rely on that. A name that only borrows the
   file that is to move is free for it. */
static bool p2c_is_name_taken(const p2c_place *place, const p2c_place *from)
{
    p2c_loan loan;
    return place->exists || p2c_is_open_on_loan(place) ||
           (p2c_find_sure_loan(&loan, place) && !p2c_was_created(loan.path) &&
            strcmp(loan.path, from->own) != 0);
}

/* DOS refused to rename between drives, but programs that earlier builds ran may rely on it. */
static bool p2c_rename_file(const p2c_place *from, const p2c_place *to, const char *new_name)
{
    p2c_loan loan;
    p2c_os_entry entry;
    if (!p2c_find_removable(from, &loan, &entry)) {
        return false;
    }
    if (strcmp(from->own, to->own) == 0) {
        return true;
    }
    /* A folder cannot take along the files that it borrows. */
    if (p2c_is_name_taken(to, from) || p2c_device_name(new_name) != new_name ||
        (entry.directory && p2c_find_loan(&loan, from))) {
        return p2c_refuse(EACCES);
    }
    if (from->exists ? !p2c_provide_for_borrowers(from) : !p2c_copy_to_place(from, loan.path)) {
        return false;
    }
    if (!p2c_has_directory(new_name)) {
        return p2c_refuse(ENOTDIR);
    }
    p2c_make_way(to);
    bool makes_folder = entry.directory && to->area == P2C_IN_STORE;
    return rename(from->own, to->own) == 0 && p2c_end_loan(from) &&
           (!makes_folder || p2c_take_note(P2C_MADE, to->full));
}

void p2c_rename(p2c_file *f, const unsigned char *name)
{
    p2c_place from, to;
    p2c_path new_name;
    const char *old_name = p2c_name_to_act_on(f);
    p2c_str_to_c(new_name, name);
    if (!old_name) {
        return;
    }
    if (p2c_locate(&from, old_name) && p2c_locate(&to, new_name) &&
        p2c_rename_file(&from, &to, new_name)) {
        p2c_stream_set_path(f->stream, new_name, strlen(new_name));
    } else {
        p2c_set_name_error(errno == EACCES || errno == ENOTDIR ? new_name : old_name);
    }
}

static void p2c_act_on_directory(bool (*act)(const p2c_place *place), const unsigned char *path)
{
    p2c_place place;
    p2c_path name;
    p2c_str_to_c(name, path);
    if (p2c_in_out_res == 0 && name[strspn(name, " ")] != '\0' &&
        !(p2c_locate(&place, name) && act(&place))) {
        int number = p2c_name_error(name);
        p2c_set_io_result(number == 2 ? 3 : number, name);
    }
}

static bool p2c_change_directory(const p2c_place *place)
{
    p2c_loan loan;
    if (!place->exists && p2c_is_default_place(place) && p2c_is_directory(place->full)) {
        p2c_make_way(place);
        p2c_os_make_directory(place->own);
    }
    bool is_plain = place->area == P2C_PLAIN;
    if (place->area == P2C_IN_ROOT) {
        is_plain = p2c_is_mount_point(place->full) || !p2c_find_loan(&loan, place);
    } else if (place->area == P2C_MAPPED) {
        is_plain = strcmp(place->own, place->full) == 0; /* one of Windows's own drives */
    }
    return p2c_enter_directory(place->own, is_plain ? NULL : place->full);
}

static bool p2c_make_directory(const p2c_place *place)
{
    if (place->area != P2C_IN_STORE) {
        return p2c_os_make_directory(place->own);
    }
    if (p2c_is_mount_point(place->full)) {
        return p2c_refuse(EEXIST);
    }
    if (!p2c_has_directory(place->full)) {
        return p2c_refuse(ENOENT);
    }
    p2c_make_way(place);
    return p2c_os_make_directory(place->own) && p2c_take_note(P2C_MADE, place->full);
}

static void p2c_note_content(const char *name, void *is_empty)
{
    if (strcmp(name, ".") != 0 && strcmp(name, "..") != 0) {
        *(bool *)is_empty = false;
    }
}

static bool p2c_remove_directory(const p2c_place *place)
{
    bool is_empty = true;
    if (*place->full && p2c_is_mount_point(place->full)) {
        return p2c_refuse(EACCES);
    }
    if (!p2c_is_default_place(place)) {
        return p2c_os_remove_directory(place->own);
    }
    if (!p2c_list_directory(place->full, p2c_note_content, &is_empty)) {
        return p2c_refuse(ENOENT);
    }
    if (!is_empty) {
        return p2c_refuse(EACCES);
    }
    return (!place->exists || p2c_os_remove_directory(place->own)) && p2c_end_loan(place);
}

void p2c_ch_dir(const unsigned char *path)
{
    p2c_act_on_directory(p2c_change_directory, path);
}

void p2c_mk_dir(const unsigned char *path)
{
    p2c_act_on_directory(p2c_make_directory, path);
}

void p2c_rm_dir(const unsigned char *path)
{
    p2c_act_on_directory(p2c_remove_directory, path);
}

void p2c_get_dir(uint8_t drive, unsigned char *path, int capacity)
{
    /* The program will add a name, and a string that overflows loses the end of that. */
    int room_for_name = capacity == 255 ? 64 : (int)sizeof "FILENAME.EXT";
    int longest = capacity > room_for_name ? capacity - room_for_name : 0;
    p2c_path name = ".", directory;
    if (drive >= 1 && drive <= 26) {
        strcpy(name, "?:");
        name[0] = (char)('A' + drive - 1);
    }
    p2c_expand_name(directory, name, (size_t)longest);
    if (directory[0] == '/' && strlen(directory) > (size_t)capacity) {
        strcpy(directory, "."); /* the start of the path would be another directory */
    }
    if (P2C_HOST_HAS_DRIVES) {
        p2c_use_backslashes(directory);
    }
    p2c_str_set(path, capacity, directory, strlen(directory));
}
