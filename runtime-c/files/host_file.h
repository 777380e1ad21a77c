/* What open files ask of POSIX or Windows, past the C library's buffers. A failure sets errno. */

#ifndef P2C_HOST_FILE_H
#define P2C_HOST_FILE_H

#include "../core/base.h"

#include <stdio.h>

typedef enum { P2C_REGULAR_FILE, P2C_TERMINAL_FILE, P2C_SPECIAL_FILE } p2c_file_kind;

/* What a file is, whatever it is called. Plain C99 cannot tell two files apart. */
typedef struct {
    p2c_file_kind kind;
    uint64_t device, number;
} p2c_identity;

/* In place of an offset, for a pipe or a device. */
enum { P2C_NO_OFFSET = -1 };

p2c_identity p2c_host_identify(FILE *file);

/* The size in bytes, or -1. */
int64_t p2c_host_size(FILE *file);

/* Reads up to `count` bytes, and gives how many; -1 if that fails. */
ptrdiff_t p2c_host_read(FILE *file, void *bytes, size_t count, int64_t offset);

/* Writes as many bytes as there is room for, and gives how many. A signal handler may call it. */
size_t p2c_host_write(FILE *file, const void *bytes, size_t count, int64_t offset);

/* Sets the size, which also gives back any room that was reserved beyond it. */
bool p2c_host_truncate(FILE *file, int64_t size);

/* Makes sure that bytes can be written from `start` up to `end`, without changing the size.
   Gives how far that holds, which is `start` if the system promises nothing. */
int64_t p2c_host_reserve(FILE *file, int64_t start, int64_t end);

/* Whether errno tells of a full disk, a quota or a limit on a file's size. */
bool p2c_host_is_full(void);

#endif
