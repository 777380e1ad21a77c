/* Files without a name. They stay in memory while they are small, and so use no descriptor. */

#ifndef P2C_TEMPORARY_H
#define P2C_TEMPORARY_H

#include "file_state.h"

/* Empties the file, and readies it for writing. */
void p2c_rewrite_temporary(p2c_stream *s);

/* Readies the file for reading from its start; false, with errno, if data was lost. */
bool p2c_reset_temporary(p2c_stream *s);

/* Moves the contents to a FILE that has no name either; false, with errno, if it cannot. */
bool p2c_spill(p2c_stream *s);

#endif
