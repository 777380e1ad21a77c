/* Where the file of a name lies.

   Each name has one place of its own, and changes nothing elsewhere. While that place is empty,
   the name may borrow a file for reading: the one that it led to when all drives were the current
   directory, or one whose name is cut to 8.3. As that may be another name's file, a change is
   made to a copy, and Erase only ends the loan. */

#ifndef P2C_TURBO_PLACE_H
#define P2C_TURBO_PLACE_H

#include "drives.h"

typedef enum {
    P2C_PLAIN,   /* the name is the host's own */
    P2C_MAPPED,  /* in a folder that the user chose */
    P2C_IN_ROOT, /* on C:, in the root folder */
    P2C_IN_STORE /* on another drive, or in a folder that C: lacks */
} p2c_place_kind;

typedef struct {
    p2c_place_kind area;
    p2c_path full; /* the full name; empty for a plain one */
    p2c_path own;  /* on the host, whether or not anything is there */
    bool exists;
} p2c_place;

/* A file or a folder that a name borrows. */
typedef struct {
    p2c_path path;
    bool shortened;   /* it was found by cutting the name to 8.3 */
    bool from_astray; /* it was found in the current directory, as the name's own is missing */
} p2c_loan;

/* Places */

/* False, with errno, if the name can have no place. */
bool p2c_locate(p2c_place *place, const char *name);

/* Whether a place is one that nobody chose, and so may borrow from earlier builds. */
static inline bool p2c_is_default_place(const p2c_place *place)
{
    return place->area == P2C_IN_ROOT || place->area == P2C_IN_STORE;
}

/* Whether a name leads to a directory, its own or a borrowed one. */
bool p2c_is_directory(const char *name);

/* Whether the directory that holds a name is one. */
bool p2c_has_directory(const char *name);

/* Makes the folders above a default place that the host lacks, and tells how many those were. */
int p2c_make_way(const p2c_place *place);

/* Turbo Pascal's number for errno, after something has failed for this name. */
int p2c_name_error(const char *name);

/* Loans */

/* Finds what a name borrows, or would if its own place were empty. */
bool p2c_find_loan(p2c_loan *loan, const p2c_place *place);

/* The same, and remembers that the program has seen the file. */
bool p2c_borrow(p2c_loan *loan, const p2c_place *place);

/* The same, if there is more than a guess to say that the program means this file. */
bool p2c_find_sure_loan(p2c_loan *loan, const p2c_place *place);

/* Call this before a file is emptied, erased or renamed under its own name. It gives a copy to
   each name under which the program has seen it; false, with errno, if it cannot. */
bool p2c_provide_for_borrowers(const p2c_place *lender);

/* Sees to it that the name borrows nothing from now on; false, with errno, if it cannot. */
bool p2c_end_loan(const p2c_place *place);

/* Remembers that the program makes a file under this name, which no earlier build left there. */
void p2c_remember_creation(const p2c_place *place);

/* Whether the program has just made the file at this host's path under its own name. */
bool p2c_was_created(const char *path);

/* Copies */

/* Copies a borrowed file to a name's own place, whole or not at all; false, with errno, if not. */
bool p2c_copy_to_place(const p2c_place *place, const p2c_loan *loan);

/* The same, but the copy goes again when the program ends, unless it has been written to.
   Reset cannot tell whether it will be, and a program that only reads should leave nothing. */
bool p2c_copy_on_trial(const p2c_place *place, const p2c_loan *loan);

/* Ends the trial of the copy at a place, or of all if that is NULL. */
void p2c_keep_copies(const p2c_place *place);

#endif
