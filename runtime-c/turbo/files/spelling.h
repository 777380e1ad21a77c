/* Finding the host's spelling of a name to which DOS would have allowed several. */

#ifndef P2C_TURBO_SPELLING_H
#define P2C_TURBO_SPELLING_H

#include "path.h"

/* Whether two names are the same but for letter case and a final dot. */
bool p2c_same_dos_name(const char *left, const char *right);

/* Spells each part of a host's path as it exists, and drops the final dot of any other.
   Tells whether the whole path exists. */
bool p2c_respell(p2c_path path);

/* The same, but a part that does not exist is cut to eight and three characters.
   False at once if no part is long enough for that. */
bool p2c_respell_shortened(p2c_path path);

/* Cuts each part of a path with slashes to 8.3, and tells whether that changed it. */
bool p2c_shorten_parts(char *path);

#endif
