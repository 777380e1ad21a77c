/* Reading text (ISO 7185 6.9.1, 6.9.2). In the buffer, every line ends in one '\n'. */

#ifndef P2C_READ_H
#define P2C_READ_H

#include "../files/stream.h"

/* Whether the next character is in the buffer and is not a line end. */
static inline bool p2c_has_letter(const p2c_stream *s)
{
    return s && s->next < s->read_end && *s->next != '\n';
}

bool p2c_eoln_slowly(p2c_file *f);
unsigned char *p2c_text_buffer_slowly(p2c_file *f);
unsigned char p2c_read_char_slowly(p2c_file *f);

static inline bool p2c_eoln(p2c_file *f)
{
    return !p2c_has_letter(f->stream) && p2c_eoln_slowly(f);
}

/* The address of f^, in either mode. */
static inline unsigned char *p2c_text_buffer(p2c_file *f)
{
    return p2c_has_letter(f->stream) ? f->stream->next : p2c_text_buffer_slowly(f);
}

/* A line end reads as a space. */
static inline unsigned char p2c_read_char(p2c_file *f)
{
    return p2c_has_letter(f->stream) ? *f->stream->next++ : p2c_read_char_slowly(f);
}

static inline void p2c_get_text(p2c_file *f)
{
    p2c_read_char(f);
}

void p2c_readln(p2c_file *f);

/* An integer, which must be in lo..hi. */
int64_t p2c_read_range(p2c_file *f, int64_t lo, int64_t hi);

static inline int32_t p2c_read_int(p2c_file *f)
{
    return (int32_t)p2c_read_range(f, INT32_MIN, INT32_MAX);
}

static inline int64_t p2c_read_int64(p2c_file *f)
{
    return p2c_read_range(f, INT64_MIN, INT64_MAX);
}

double p2c_read_real(p2c_file *f);

/* Fills a character array from the rest of the line, and pads it with spaces (an extension). */
void p2c_read_chars(p2c_file *f, void *chars, size_t count);

#endif
