/* Buffered bytes: the layer under every kind of file. Most failures are left to the caller. */

#ifndef P2C_STREAM_H
#define P2C_STREAM_H

#include "../core/base.h"

#include <stdio.h>

enum { P2C_BUFFER_SIZE = 32768 };

typedef enum { P2C_CLOSED, P2C_READING, P2C_WRITING } p2c_mode;

/* The state of a file. A fast path that must not be taken has its end at `buffer`. */
typedef struct p2c_stream {
    unsigned char *next, *read_end, *write_end, *buffer;
    size_t capacity;
    volatile size_t in_flight; /* bytes of the buffer that `write` has been handed */
    p2c_mode mode;
    int error; /* errno of a failed open or read */
    bool seekable, temporary, midline, started, ended; /* the last three: of the text so far */
    unsigned char letter, held; /* f^ unless that is *next; bytes that wait after read_end */
    int64_t lines_left;
    FILE *file;
    const char *path, *opened_at;
    bool (*write)(struct p2c_stream *, const void *bytes, size_t count);
    size_t (*read)(struct p2c_stream *, void *bytes, size_t count); /* 0 at the end */
    void (*destroy)(struct p2c_stream *);                           /* frees `state`, or NULL */
    void *state, *owner; /* the layer above's own data; the file variable's address */
    struct p2c_backing *backing; /* of a named file that is open */
    struct p2c_stream *older, *newer;
} p2c_stream;

/* A file variable; all zero until it is first opened. */
typedef struct {
    struct p2c_stream *stream;
    const char *name, *where;
} p2c_file;

extern p2c_stream *p2c_streams; /* every stream but standard input's, newest first */

extern p2c_stream p2c_stdin, p2c_stdout;

/* The linker knows them by other names, since a C program may well have an `output` of its own. */

#ifdef __PRAGMA_REDEFINE_EXTNAME
#pragma redefine_extname input p2c_input
#pragma redefine_extname output p2c_output
#endif

extern p2c_file input, output;

/* Notes where the file is being used, for error messages. */
static inline p2c_file *p2c_at(p2c_file *f, const char *where)
{
    f->where = where;
    return f;
}

/* Adds the record that has been put at `next`. A signal handler sees all of it or none. */
static inline void p2c_commit(p2c_stream *s, unsigned char *end)
{
    P2C_IN_ORDER;
    s->next = end;
    P2C_IN_ORDER;
}

/* Stops with "cannot ACTION 'FILE': CAUSE". */
P2C_NORETURN void p2c_io_error(const p2c_file *f, int number, const char *action,
                               const char *cause);

void p2c_flush_all(bool strictly); /* all but temporary streams; if `strictly`, a failure stops */

/* Whether a write has failed only for the moment. If the file was not ready, it waits. */
bool p2c_may_write_again(const FILE *file);

/* Like fopen, but for any size of file, and never on the descriptor of a standard stream. */
FILE *p2c_open_file(const char *path, const char *how);

/* Keeps the next file from taking the descriptor of a standard stream that is closed. */
void p2c_occupy_standard_descriptors(void);

/* The usual `write` and `read` of a stream: through its FILE. A failed write sets errno. */

bool p2c_write_stdio(p2c_stream *s, const void *bytes, size_t count);
size_t p2c_read_stdio(p2c_stream *s, void *bytes, size_t count);

/* Gives f a closed stream, with `capacity` bytes of buffer and the usual `write` and `read`. */
p2c_stream *p2c_stream_create(p2c_file *f, size_t capacity);

/* Closes and frees a stream made by p2c_stream_create; false, with errno, if data was lost. */
bool p2c_stream_destroy(p2c_stream *s);

/* Sets `path` to a copy of `length` characters. */
void p2c_stream_set_path(p2c_stream *s, const void *path, size_t length);

/* Empties the buffer, without writing it, and readies the fast paths for `mode`. */
void p2c_stream_set_mode(p2c_stream *s, p2c_mode mode);

/* Opens a closed stream as fopen does; false, with errno, if it cannot or for a folder. */
bool p2c_stream_open(p2c_stream *s, const char *path, const char *how, p2c_mode mode);

/* Flushes, and closes the FILE; false, with errno, if data was lost. */
bool p2c_stream_close(p2c_stream *s);

/* Writes out the buffer and then `count` more bytes; false, with errno, if it cannot. */
bool p2c_stream_write(p2c_stream *s, const void *bytes, size_t count);

/* Hands all that was written to the system; false, with errno, if it cannot. */
bool p2c_stream_flush(p2c_stream *s);

/* Whether a reading stream has a byte at `next`, refilling if need be; see `error` if not. */
bool p2c_stream_fill(p2c_stream *s);

/* Takes up to `count` bytes from a reading stream, and gives how many there were. */
size_t p2c_stream_read(p2c_stream *s, void *bytes, size_t count);

/* The byte offset of `next` in the FILE, or -1. */
int64_t p2c_stream_tell(p2c_stream *s);

/* Flushes, moves as fseek does, and goes on in `mode`; false, with errno, if it cannot. */
bool p2c_stream_seek(p2c_stream *s, int64_t offset, int origin, p2c_mode mode);

#endif
