/* The files that names borrow. */

#include "../host/os.h"
#include "drive_notes.h"
#include "place.h"
#include "spelling.h"

static p2c_seen_loan *p2c_seen_loans;

/* The keys of the files that were created last. No file's safety depends on them. */
enum { P2C_CREATIONS_KEPT = 32 };

static p2c_path p2c_creations[P2C_CREATIONS_KEPT];

/* A name for a host's path that stays the same in every current directory. */
static const char *p2c_key_of_path(p2c_path key, const char *path)
{
    p2c_long_path absolute;
    bool found = p2c_full_name_of_path(key, path) ||
                 (p2c_absolute_path(absolute, path) && p2c_join_path(key, "", absolute));
    return found ? key : strcpy(key, path);
}

static const char *p2c_key_of(p2c_path key, const p2c_place *place)
{
    return *place->full ? place->full : p2c_key_of_path(key, place->own);
}

static bool p2c_is_creation(const char *key)
{
    for (int i = 0; i < P2C_CREATIONS_KEPT; i++) {
        if (p2c_same_dos_name(p2c_creations[i], key)) {
            return true;
        }
    }
    return false;
}

void p2c_remember_creation(const p2c_place *place)
{
    static int next;
    p2c_path key;
    if (!p2c_is_creation(p2c_key_of_path(key, place->own))) {
        strcpy(p2c_creations[next], key);
        next = (next + 1) % P2C_CREATIONS_KEPT;
    }
}

bool p2c_was_created(const char *path)
{
    p2c_path key;
    return p2c_is_creation(p2c_key_of_path(key, path));
}

/* The folders from which earlier builds may have followed a name, the likeliest first. */
enum { P2C_FROM_BORROWED_FOLDER, P2C_FROM_HOME, P2C_FROM_ROOT, P2C_STARTS };

/* Finds `rest` from one of those. ChDir to a folder on a drive took earlier builds into the one
   that it borrows. A name that starts from the current directory has that folder in it already. */
static bool p2c_find_from(p2c_path path, int start, const p2c_place *place, const char *rest)
{
    if (start == P2C_FROM_BORROWED_FOLDER) {
        p2c_path folder;
        return !place->is_relative && p2c_folder_beside(folder, place->full) &&
               ((p2c_home_path(path, folder) && p2c_respell(path)) ||
                (p2c_root_path(path, folder) && p2c_respell(path))) &&
               p2c_join_path(path, path, rest) && p2c_respell(path);
    }
    return (start == P2C_FROM_HOME ? p2c_home_path(path, rest) : p2c_root_path(path, rest)) &&
           p2c_respell(path);
}

/* Whether the folder of a name is neither where earlier builds looked, nor made since. */
static bool p2c_is_astray(const p2c_place *place)
{
    p2c_path directory, path;
    p2c_directory_of(directory, place->full + P2C_ROOT_LENGTH);
    for (int start = 0; start < P2C_STARTS; start++) {
        if (p2c_find_from(path, start, place, directory)) {
            return false;
        }
    }
    return !p2c_is_noted(P2C_MADE, place->full);
}

/* Earlier builds dropped the drive and its root. If the folder was missing, they dropped that. */
static bool p2c_find_earlier_file(p2c_loan *loan, const p2c_place *place)
{
    const char *rest = place->full + P2C_ROOT_LENGTH;
    loan->from_astray = false;
    for (int start = 0; start < P2C_STARTS; start++) {
        if (p2c_find_from(loan->path, start, place, rest) && strcmp(loan->path, place->own) != 0) {
            return true;
        }
    }
    loan->from_astray = p2c_is_astray(place);
    for (int start = 0; loan->from_astray && start < P2C_FROM_ROOT; start++) {
        if (p2c_find_from(loan->path, start, place, rest + p2c_directory_length(rest)) &&
            strcmp(loan->path, place->own) != 0 && !p2c_os_is_directory(loan->path)) {
            return true;
        }
    }
    return false;
}

bool p2c_find_loan(p2c_loan *loan, const p2c_place *place)
{
    return !P2C_HOST_HAS_DRIVES && p2c_is_default_place(place) &&
           p2c_find_earlier_file(loan, place) && !p2c_is_noted(P2C_APART, place->full) &&
           !p2c_is_noted(P2C_ERASED, place->full);
}

/* Absolute, wherever the host can leave its current directory. */
static const char *p2c_lasting_path(p2c_long_path absolute, const char *path)
{
    return p2c_absolute_path(absolute, path) ? absolute : path;
}

/* Any lender will do if that is NULL. */
static const p2c_seen_loan *p2c_find_seen_loan(const char *borrower, const char *lender)
{
    const p2c_seen_loan *seen = p2c_seen_loans;
    while (seen && !(p2c_same_dos_name(seen->borrower, borrower) &&
                     (!lender || strcmp(seen->lender, lender) == 0))) {
        seen = seen->older;
    }
    return seen;
}

const p2c_seen_loan *p2c_borrow(p2c_loan *loan, const p2c_place *place)
{
    p2c_long_path absolute;
    if (!p2c_find_loan(loan, place)) {
        return NULL;
    }
    const char *lender = p2c_lasting_path(absolute, loan->path);
    const p2c_seen_loan *known = p2c_find_seen_loan(place->full, lender);
    if (known) {
        return known;
    }
    p2c_seen_loan *seen = p2c_reallocate(NULL, sizeof *seen + strlen(lender) + 1, NULL);
    seen->older = p2c_seen_loans;
    strcpy(seen->borrower, place->full);
    strcpy(seen->lender, lender);
    return p2c_seen_loans = seen;
}

bool p2c_find_sure_loan(p2c_loan *loan, const p2c_place *place)
{
    return p2c_find_loan(loan, place) &&
           (!loan->from_astray || p2c_find_seen_loan(place->full, NULL));
}

bool p2c_holds_seen_loan(const p2c_place *folder)
{
    size_t length = strlen(folder->full);
    const p2c_seen_loan *seen = p2c_seen_loans;
    while (seen && !(p2c_same_letters(seen->borrower, folder->full, length) &&
                     seen->borrower[length] == '/')) {
        seen = seen->older;
    }
    return seen && !p2c_is_noted(P2C_ERASED, folder->full);
}

/* Finds the place of the name that has the parts from `start` on cut to 8.3, if it has a file. */
static bool p2c_locate_shortened(p2c_place *shorter, const p2c_place *place, size_t start)
{
    p2c_path full;
    p2c_loan loan;
    if (!p2c_shorten_parts(strcpy(full, place->full) + start) || !p2c_locate(shorter, full)) {
        return false;
    }
    shorter->is_relative = place->is_relative;
    return (shorter->exists || p2c_find_loan(&loan, shorter)) &&
           !p2c_os_is_directory(shorter->exists ? shorter->own : loan.path);
}

bool p2c_shorten_place(p2c_place *place)
{
    p2c_path key;
    p2c_place shorter = *place;
    shorter.exists = p2c_respell_shortened(shorter.own) && strcmp(shorter.own, place->own) != 0 &&
                     !p2c_os_is_directory(shorter.own);
    bool found = shorter.exists ||
                 (p2c_is_default_place(place) &&
                  (p2c_locate_shortened(&shorter, place, p2c_directory_length(place->full)) ||
                   p2c_locate_shortened(&shorter, place, P2C_ROOT_LENGTH)));
    if (!found || p2c_is_noted(P2C_ERASED, p2c_key_of(key, place))) {
        return false;
    }
    *place = shorter;
    return true;
}

static bool p2c_hand_over(const p2c_seen_loan *seen)
{
    p2c_place place;
    if (!p2c_locate(&place, seen->borrower)) {
        return false;
    }
    if (place.exists) {
        p2c_move_open_files(&place);
        return true;
    }
    return p2c_is_noted(P2C_ERASED, seen->borrower) || p2c_copy_to_place(&place, seen->lender);
}

bool p2c_provide_for_borrowers(const p2c_place *lender)
{
    p2c_long_path absolute;
    if (!p2c_seen_loans || !lender->exists || p2c_os_is_directory(lender->own)) {
        return true;
    }
    const char *path = p2c_lasting_path(absolute, lender->own);
    for (const p2c_seen_loan *seen = p2c_seen_loans; seen; seen = seen->older) {
        if (strcmp(seen->lender, path) == 0 && !p2c_hand_over(seen)) {
            return false;
        }
    }
    return true;
}

/* A name in the store is noted even if it borrows nothing yet: what is made later is another's.
   A long name that had a file of its own is not to find a short one's next. */
bool p2c_end_loan(const p2c_place *place)
{
    p2c_path key;
    p2c_loan loan;
    p2c_place shorter = *place;
    bool may_borrow =
        place->area == P2C_IN_STORE || p2c_find_loan(&loan, place) || p2c_shorten_place(&shorter);
    return !may_borrow || p2c_take_note(P2C_ERASED, p2c_key_of(key, place));
}
