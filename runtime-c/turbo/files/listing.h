/* The names that a program gets back: those in a directory, and expanded ones. */

#ifndef P2C_TURBO_LISTING_H
#define P2C_TURBO_LISTING_H

#include "path.h"

/* Calls `visit` with each name in a directory, borrowed ones too; false if there is no such
   directory. */
bool p2c_list_directory(const char *name, void (*visit)(const char *name, void *context),
                        void *context);

/* Gives a name that leads to the same file from any directory: the host's absolute path if that
   is enough, or else DOS's, which is also preferred to a path of over `longest` characters.
   A name is never cut short: if neither fits, it stays as it is. */
void p2c_expand_name(p2c_path expanded, const char *name, size_t longest);

void p2c_use_backslashes(char *name);

#endif
