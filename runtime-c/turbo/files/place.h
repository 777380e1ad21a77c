/* Where the file of a name lies.

   Each name has one place of its own, and changes nothing elsewhere. While that place is empty,
   the name may borrow the file that it led to when all drives were the current directory. As that
   may be another name's file, a change is made to a copy, and Erase only ends the loan. */

#ifndef P2C_TURBO_PLACE_H
#define P2C_TURBO_PLACE_H

#include "../../files/stream.h"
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
    bool is_relative; /* the name had neither a drive nor a root */
} p2c_place;

/* A file or a folder that a name borrows. */
typedef struct {
    p2c_path path;
    bool from_astray; /* it was found in the current directory, as the name's own is missing */
} p2c_loan;

/* A loan that the program has seen. It is kept for the whole run, and ChDir does not affect it. */
typedef struct p2c_seen_loan {
    struct p2c_seen_loan *older;
    p2c_path borrower; /* a full name */
    char lender[];     /* a host's path */
} p2c_seen_loan;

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

/* Makes the folders above a default place that the host lacks. */
void p2c_make_way(const p2c_place *place);

/* Turbo Pascal's number for errno, after something has failed for this name. */
int p2c_name_error(const char *name);

/* Loans */

/* Finds what a name borrows, or would if its own place were empty. */
bool p2c_find_loan(p2c_loan *loan, const p2c_place *place);

/* The same, and remembers that the program has seen the file; NULL if there is none. */
const p2c_seen_loan *p2c_borrow(p2c_loan *loan, const p2c_place *place);

/* The same, if there is more than a guess to say that the program means this file. */
bool p2c_find_sure_loan(p2c_loan *loan, const p2c_place *place);

/* Whether the program has seen a borrowed file in this folder, which the host may lack. */
bool p2c_holds_seen_loan(const p2c_place *folder);

/* Turns an empty place into that of the name cut to 8.3, if that has a file or borrows one. */
bool p2c_shorten_place(p2c_place *place);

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

/* Copies a borrowed file to a name's own place, whole or not at all, and moves the name's open
   files there; false, with errno, if it cannot. */
bool p2c_copy_to_place(const p2c_place *place, const char *lender);

/* Whether a file is open on what this name borrows. */
bool p2c_is_open_on_loan(const p2c_place *place);

/* Moves those files to the one that the name now has. One that cannot move stays as it is. */
void p2c_move_open_files(const p2c_place *place);

/* Precedes the first change through a stream that is open on a loan; false, with errno, if the
   stream cannot have a file of its own. Reset cannot tell whether a change will come, and a copy
   that was made in vain would hide later changes to the original. */
bool p2c_take_over(p2c_stream *s);

#endif
