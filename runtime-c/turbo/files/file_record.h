/* TextRec and FileRec, and text device drivers.

   A file variable does not have their layout, so one that a program looks into gets a record beside
   it. The record follows the file, until the program puts its own functions there. */

#ifndef P2C_TURBO_FILE_RECORD_H
#define P2C_TURBO_FILE_RECORD_H

#include "files.h"

/* TextRec(f) or FileRec(f). A driver is given this address, which stands for the same file. */
void *p2c_file_record(const void *file, bool is_text);

/* In a program that may change a TextRec, these come before and after each Write and Read. */
void p2c_heed_record(p2c_file *f);
void p2c_flush_record(p2c_file *f);

#endif
