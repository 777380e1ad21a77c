/* What Turbo Pascal 3 predeclared. */

#ifndef P2C_TURBO_TURBO3_H
#define P2C_TURBO_TURBO3_H

#include "../crt/crt.h"
#include "../files/binary.h"

/* Kbd, which reads keys without echo, and Con, which is written to. */
extern p2c_file p2c_kbd;
extern p2c_file p2c_con;

/* Starts Crt, and opens Kbd and Con. */
void p2c_start_turbo3(void);

/* AssignKbd, which also opens the file. */
void p2c_assign_kbd(p2c_file *f);

/* LongFileSize */
double p2c_long_file_size(p2c_file *f);

/* LongFilePos */
double p2c_long_file_pos(p2c_file *f);

/* LongSeek */
void p2c_long_seek(p2c_file *f, double position);

#endif
