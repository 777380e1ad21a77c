/* What must be remembered about names from run to run. The notes are lines of a file in the
   store. A note on a folder also holds for all that is in it. */

#ifndef P2C_TURBO_DRIVE_NOTES_H
#define P2C_TURBO_DRIVE_NOTES_H

#include "drives.h"

typedef enum {
    P2C_ERASED, /* the name borrows no file any more */
    P2C_MADE,   /* the folder came from MkDir, and so is not one that was missing */
    P2C_APART   /* the name is on C:, but its file is kept in the store */
} p2c_note;

bool p2c_is_noted(p2c_note note, const char *full);

/* False, with errno, if the note cannot be written. */
bool p2c_take_note(p2c_note note, const char *full);

#endif
