/* The system's file behind the buffer of a named file. It sees to it that a buffer loses nothing:

   - Bytes wait only if the disk has room reserved for them, so a write that succeeds is true.
   - They are written at a known offset, so a signal handler can write them at any moment, even
     in the middle of a flush, and none comes twice.
   - Of the streams on one file only the one that was used last has anything waiting. */

#ifndef P2C_BACKING_H
#define P2C_BACKING_H

#include "host_file.h"
#include "stream.h"

typedef struct p2c_backing {
    p2c_identity identity;
    size_t record_size;  /* 0 for text */
    bool is_turbo;       /* the program sees failures, and what it has yet to read may change */
    bool is_shared;      /* another stream has been open on the same file */
    bool after_return;   /* the last byte written was a CR */
    int lost;            /* errno of a failure to write bytes that had been accepted */
    bool is_loss_untold; /* that happened while the program was not using this file */
    int64_t offset;      /* of `read_end`, which while writing is the start of the buffer */
    size_t read_ahead;   /* small after a move, and growing while reading goes straight on */
    int run;             /* writes in a row that found no room in the buffer */
    int64_t room_start, room_end; /* what is reserved */
    int64_t written_end;          /* how far this stream has written into that */
} p2c_backing;

/* Gives a stream that has just been opened its backing, which lasts until it is closed. */
void p2c_back_stream(p2c_stream *s, size_t record_size, bool is_turbo);

/* Writes what waits and gives back the reserved room. A failure is told at the next write. */
void p2c_settle(p2c_stream *s);

/* The same for every stream that has a backing. */
void p2c_settle_all(void);

/* The file's size in bytes, with all that waits for it; -1 if it is not known. */
int64_t p2c_backing_size(p2c_stream *s);

/* The backing's part of p2c_stream_seek. */
bool p2c_backing_seek(p2c_stream *s, int64_t offset, int origin);

/* Ends the file at the position of a writing stream; false, with errno, if it cannot. */
bool p2c_backing_truncate(p2c_stream *s);

#endif
