/* All that the library asks of POSIX or Windows. Plain C99 can do little of it, and then fails.
   A function that gives false leaves the cause in errno. */

#ifndef P2C_TURBO_OS_H
#define P2C_TURBO_OS_H

#include "../../core/base.h"

#include <stdio.h>

typedef struct {
    bool directory, read_only;
    int64_t size, time; /* bytes; seconds since 1970 */
} p2c_os_entry;

/* Describes the file or directory at `path`. */
bool p2c_os_stat(const char *path, p2c_os_entry *entry);

bool p2c_os_exists(const char *path);
bool p2c_os_is_directory(const char *path);

/* Whether `path` is known to lead to this open file. */
bool p2c_os_is_same_file(FILE *file, const char *path);

/* Copies an ordinary file and its permissions, over whatever is at `to`. */
bool p2c_os_copy_file(const char *from, const char *to);

/* Calls `visit` with each name in a directory. */
bool p2c_os_list(const char *directory, void (*visit)(const char *name, void *context),
                 void *context);

/* The size of an open file that has been flushed, or -1. */
int64_t p2c_os_file_size(FILE *file);

bool p2c_os_remove_file(const char *path);
bool p2c_os_truncate(FILE *file, int64_t size);
bool p2c_os_set_time(const char *path, int64_t seconds);
bool p2c_os_set_read_only(const char *path, bool read_only);
bool p2c_os_make_directory(const char *path);
bool p2c_os_remove_directory(const char *path);
bool p2c_os_change_directory(const char *path);
bool p2c_os_current_directory(char *path, size_t size);

/* The absolute form of a path, with slashes. Only Windows has to be asked for it. */
bool p2c_os_windows_path(char *absolute, size_t size, const char *path);

/* Milliseconds since 1970. */
int64_t p2c_os_now(void);

void p2c_os_sleep(int milliseconds);

/* The total or the free bytes of the current directory's disk, or -1. */
int64_t p2c_os_disk_space(bool total);

/* The same for the disk that holds `directory`. */
int64_t p2c_os_disk_space_at(const char *directory, bool total);

/* Sets a variable of the environment, for the programs that this one runs. */
bool p2c_os_set_variable(const char *name, const char *value);

/* The strings NAME=VALUE, ending with NULL. */
char **p2c_os_environment(void);

/* Runs the program at arguments[0] and gives its exit status, or -1, with errno, if it
   could not start. */
int p2c_os_run(char **arguments);

/* Whether standard input (0) or output (1) is a terminal. */
bool p2c_os_is_terminal(int descriptor);

/* Readies the terminal for ANSI sequences, and gives its size if that is known. */
void p2c_os_open_screen(int *columns, int *rows);

/* Makes keys arrive at once and unechoed. A signal that ends the program undoes this. */
void p2c_os_raw_keyboard(bool interrupt_key);

/* Puts the keyboard back as it was. */
void p2c_os_restore_keyboard(void);

/* Has a signal that ends the program reset the terminal's colours and cursor too. */
void p2c_os_guard_screen(void);

/* Whether reading standard input would return within this time. */
bool p2c_os_input_ready(int milliseconds);

/* A byte from the raw keyboard, or -1 if it has gone. Windows gives 0 and a scan code for keys
   that terminals send as escape sequences. */
int p2c_os_keyboard_byte(void);

#endif
