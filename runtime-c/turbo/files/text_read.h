/* Read and ReadLn. Lines end in LF, CR LF or CR; Ctrl-Z ends the file. Failures set InOutRes. */

#ifndef P2C_TURBO_TEXT_READ_H
#define P2C_TURBO_TEXT_READ_H

#include "files.h"

enum { P2C_CTRL_Z = 26 };

/* Whether a stream of text has a byte at `next`. A byte-order mark is skipped. */
bool p2c_fill_text(p2c_stream *s);

/* The next character, without taking it; Ctrl-Z at the end of the file and after an error. */
P2C_COLD unsigned char p2c_tp_peek_slowly(p2c_file *f);

static inline unsigned char p2c_tp_peek(p2c_file *f)
{
    p2c_stream *s = f->stream;
    return s && s->next < s->read_end && p2c_in_out_res == 0 ? *s->next : p2c_tp_peek_slowly(f);
}

/* Eof of a text file. */
static inline bool p2c_tp_eof_text(p2c_file *f)
{
    return p2c_tp_peek(f) == P2C_CTRL_Z;
}

static inline bool p2c_ends_line(unsigned char c)
{
    return c <= P2C_CTRL_Z && (c == '\n' || c == '\r' || c == P2C_CTRL_Z);
}

/* Eoln */
static inline bool p2c_tp_eoln(p2c_file *f)
{
    return p2c_ends_line(p2c_tp_peek(f));
}

/* SeekEof */
bool p2c_seek_eof(p2c_file *f);

/* SeekEoln */
bool p2c_seek_eoln(p2c_file *f);

/* A character, line ends included; Ctrl-Z at the end of the file. */
static inline unsigned char p2c_tp_read_char(p2c_file *f)
{
    unsigned char c = p2c_tp_peek(f);
    if (c != P2C_CTRL_Z) {
        f->stream->next++;
    }
    return c;
}

/* Skips the rest of the line, and its end. */
void p2c_tp_readln(p2c_file *f);

/* As much of the line as s can hold. */
void p2c_tp_read_str(p2c_file *f, unsigned char *s, int capacity);

/* As much of the line as an array can hold, padded with #0. For an array whose first index is 0,
   `terminated` keeps the last element for a #0. */
void p2c_tp_read_chars(p2c_file *f, void *chars, size_t count, bool terminated);

/* An integer; 0 at the end of the file. The caller converts it to the variable's type. */
int64_t p2c_tp_read_int(p2c_file *f);

/* The same with Turbo Pascal's limits, as p2c_val_long and p2c_val_real48 have them. */
int32_t p2c_tp_read_long(p2c_file *f);
double p2c_tp_read_real48(p2c_file *f);

/* A QWord. */
uint64_t p2c_tp_read_unsigned(p2c_file *f);

/* A Real, Single or Double. */
double p2c_tp_read_real(p2c_file *f);

/* An Extended or Comp. */
long double p2c_tp_read_extended(p2c_file *f);

#endif
