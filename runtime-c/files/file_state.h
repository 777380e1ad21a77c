/* What the standard's file routines share among themselves. Programs do not use it. */

#ifndef P2C_FILE_STATE_H
#define P2C_FILE_STATE_H

#include "file.h"

/* The `state` of every stream but the standard ones. */
typedef struct {
    /* Opens the named file; false, with errno, if it cannot. */
    bool (*open)(p2c_stream *s, const char *path, const char *how, p2c_mode mode);
    bool optional;    /* a failure to open is left for erstat */
    bool terminal;    /* reset and rewrite swap the stream for a standard one */
    bool interactive; /* reset leaves the file at a line end that it does not have */

    size_t size, file_size; /* of a component; 0 for text */
    const p2c_codec *codec;
    unsigned char *item;  /* f^, which stays where it is from its first use on */
    unsigned char *image; /* room for a component as the file has it */
    unsigned char *end;   /* the true read_end once f^ has been looked at, or else NULL */
    size_t item_bytes;    /* how much of f^ the file had, once it has been looked at */

    bool (*write_unlimited)(p2c_stream *s, const void *bytes, size_t count); /* under linelimit */

    unsigned char *memory; /* a temporary file's contents */
    size_t length, room, position;
} p2c_file_state;

/* The state of f, which gets a closed stream of its own if it has none. */
p2c_file_state *p2c_own_state(p2c_file *f);

/* Gives a file that is not text its f^. */
void p2c_make_item(p2c_file *f, size_t size);

/* The stream of f, which must be open in this mode. */
p2c_stream *p2c_in_mode(p2c_file *f, p2c_mode mode);

/* Stops if the last read of f failed. */
void p2c_check_read(const p2c_file *f);

/* Closes f, and stops if that loses data. */
void p2c_close_strictly(p2c_file *f);

/* Whether a text file has a character at `next`, refilling if need be. */
bool p2c_fill_lines(p2c_file *f);

/* Puts a line end before all that a text file has yet to give, unless it has been read from. */
void p2c_start_at_line_end(p2c_stream *s);

#endif
