/* The files that names borrow. */

#include "drive_notes.h"
#include "os.h"
#include "place.h"
#include "spelling.h"

/* A loan that the program has seen in this run, by the keys of its two names. */
typedef struct p2c_seen_loan {
    struct p2c_seen_loan *older;
    p2c_path borrower, lender; /* no lender for a shortened name, which DOS took for the same */
} p2c_seen_loan;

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

static bool p2c_is_guess(const p2c_loan *loan)
{
    return loan->shortened || loan->from_astray;
}

/* Whether there is something to borrow at the loan's path. */
static bool p2c_is_lent(p2c_loan *loan, const p2c_place *place)
{
    bool exists = loan->shortened ? p2c_respell_shortened(loan->path) : p2c_respell(loan->path);
    return exists && strcmp(loan->path, place->own) != 0 &&
           !(p2c_is_guess(loan) && p2c_os_is_directory(loan->path));
}

/* Whether the folder of a name is neither where earlier builds looked, nor made since. */
static bool p2c_is_astray(const char *full)
{
    p2c_path directory, path;
    p2c_directory_of(directory, full + P2C_ROOT_LENGTH);
    return !(p2c_home_path(path, directory) && p2c_respell(path)) &&
           !(p2c_root_path(path, directory) && p2c_respell(path)) && !p2c_is_noted(P2C_MADE, full);
}

/* Earlier builds dropped the drive and its root. If the folder was missing, they dropped that. */
static bool p2c_find_earlier_file(p2c_loan *loan, const p2c_place *place)
{
    const char *rest = place->full + P2C_ROOT_LENGTH;
    loan->from_astray = false;
    if (P2C_HOST_HAS_DRIVES || !p2c_is_default_place(place) ||
        p2c_is_noted(P2C_APART, place->full)) {
        return false;
    }
    if ((p2c_home_path(loan->path, rest) && p2c_is_lent(loan, place)) ||
        (p2c_root_path(loan->path, rest) && p2c_is_lent(loan, place))) {
        return true;
    }
    loan->from_astray = p2c_is_astray(place->full);
    return loan->from_astray && p2c_home_path(loan->path, rest + p2c_directory_length(rest)) &&
           p2c_is_lent(loan, place);
}

static bool p2c_find_shortened_file(p2c_loan *loan, const p2c_place *place)
{
    *loan = (p2c_loan){.shortened = true};
    strcpy(loan->path, place->own);
    return p2c_is_lent(loan, place) || p2c_find_earlier_file(loan, place);
}

bool p2c_find_loan(p2c_loan *loan, const p2c_place *place)
{
    p2c_path key;
    loan->shortened = false;
    return (p2c_find_earlier_file(loan, place) || p2c_find_shortened_file(loan, place)) &&
           !p2c_is_noted(P2C_ERASED, p2c_key_of(key, place));
}

static bool p2c_was_seen(const char *borrower)
{
    const p2c_seen_loan *seen = p2c_seen_loans;
    while (seen && !p2c_same_dos_name(seen->borrower, borrower)) {
        seen = seen->older;
    }
    return seen != NULL;
}

bool p2c_borrow(p2c_loan *loan, const p2c_place *place)
{
    p2c_path key;
    if (!p2c_find_loan(loan, place)) {
        return false;
    }
    if (!p2c_was_seen(p2c_key_of(key, place))) {
        p2c_seen_loan *seen = p2c_reallocate(NULL, sizeof *seen, NULL);
        *seen = (p2c_seen_loan){.older = p2c_seen_loans};
        strcpy(seen->borrower, p2c_key_of(key, place));
        if (!loan->shortened) {
            p2c_key_of_path(seen->lender, loan->path);
        }
        p2c_seen_loans = seen;
    }
    return true;
}

bool p2c_find_sure_loan(p2c_loan *loan, const p2c_place *place)
{
    p2c_path key;
    return p2c_find_loan(loan, place) &&
           (!p2c_is_guess(loan) || p2c_was_seen(p2c_key_of(key, place)));
}

static bool p2c_hand_over(const char *borrower, const p2c_loan *loan)
{
    p2c_place place;
    if (!p2c_locate(&place, borrower)) {
        return false;
    }
    p2c_keep_copies(&place);
    return place.exists || p2c_is_noted(P2C_ERASED, borrower) || p2c_copy_to_place(&place, loan);
}

bool p2c_provide_for_borrowers(const p2c_place *lender)
{
    p2c_path key;
    p2c_loan loan = {.shortened = false};
    if (!p2c_seen_loans || !lender->exists || p2c_os_is_directory(lender->own)) {
        return true;
    }
    p2c_key_of_path(key, strcpy(loan.path, lender->own));
    for (const p2c_seen_loan *seen = p2c_seen_loans; seen; seen = seen->older) {
        if (strcmp(seen->lender, key) == 0 && !p2c_hand_over(seen->borrower, &loan)) {
            return false;
        }
    }
    return true;
}

/* A name in the store is noted even if it borrows nothing yet: what is made later is another's. */
bool p2c_end_loan(const p2c_place *place)
{
    p2c_path key;
    p2c_loan loan;
    bool may_borrow = place->area == P2C_IN_STORE || p2c_find_loan(&loan, place);
    return !may_borrow || p2c_take_note(P2C_ERASED, p2c_key_of(key, place));
}
