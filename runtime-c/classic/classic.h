/* The file extensions of DEC-10, Berkeley and other compilers from before Turbo Pascal. */

#ifndef P2C_CLASSIC_H
#define P2C_CLASSIC_H

#include "../files/stream.h"

/* Names the file for the reset or rewrite that follows. Trailing blanks are dropped. `options`,
   which may be NULL, is a DEC-10 string such as "/O/I". */
void p2c_name_file(p2c_file *f, const void *name, size_t length, const void *options,
                   size_t options_length);

/* Makes reset and rewrite of a text file open the terminal, as if it were named 'TTY:' with /I.
   Knuth's programs expect this of a file that they read without having written it. */
void p2c_bind_terminal(p2c_file *f);

/* Zero if the last reset or rewrite with /O succeeded. */
int32_t p2c_erstat(p2c_file *f);

/* close. The file keeps its name, or if temporary its contents, for a later reset. */
void p2c_close(p2c_file *f);

/* breakin: drops what was typed ahead at a terminal, and nothing from a file or a pipe. */
void p2c_break_in(p2c_file *f);

/* setpos: moves to component n, counted from 0; to the end if there is no such component. */
void p2c_set_pos(p2c_file *f, int64_t n);

/* curpos: the number of components before the present one. */
int64_t p2c_cur_pos(p2c_file *f);

/* linelimit: it is an error to write more lines than this from now on; no limit if below 1. */
void p2c_line_limit(p2c_file *f, int64_t lines);

/* remove: deletes the file with this blank-padded name. */
void p2c_remove(const void *name, size_t length, const char *where);

/* Standard error, for message(...): write to it, then call p2c_writeln. Flushes `output`. */
p2c_file *p2c_messages(void);

/* value:width oct, and value:width hex. Pass a negative value as the unsigned type of its size. */
void p2c_write_oct(p2c_file *f, uint64_t value, int64_t width);
void p2c_write_hex(p2c_file *f, uint64_t value, int64_t width);

#endif
