#include "text_read.h"

#include "../strings/val.h"

bool p2c_fill_text(p2c_stream *s)
{
    if (!p2c_stream_fill(s)) {
        return false;
    }
    if (!s->started && s->read_end - s->next >= 3 && memcmp(s->next, "\xEF\xBB\xBF", 3) == 0) {
        s->next += 3;
    }
    s->started = true;
    return p2c_stream_fill(s);
}

P2C_COLD unsigned char p2c_tp_peek_slowly(p2c_file *f)
{
    p2c_stream *s = p2c_open_stream(f);
    if (s && s->mode != P2C_READING) {
        p2c_set_io_result(104, s->path);
    } else if (s && p2c_fill_text(s)) {
        return *s->next;
    } else if (s && s->error != 0) {
        p2c_set_io_result(100, s->path);
    }
    return P2C_CTRL_Z;
}

bool p2c_seek_eof(p2c_file *f)
{
    unsigned char c;
    while ((c = p2c_tp_peek(f)) <= ' ' && c != P2C_CTRL_Z) {
        f->stream->next++;
    }
    return c == P2C_CTRL_Z;
}

bool p2c_seek_eoln(p2c_file *f)
{
    unsigned char c;
    while ((c = p2c_tp_peek(f)) <= ' ' && !p2c_ends_line(c)) {
        f->stream->next++;
    }
    return c <= ' ';
}

/* The first control character from `next` on, or `end`. It looks at eight bytes at a time. */
static inline unsigned char *p2c_find_control(unsigned char *next, const unsigned char *end)
{
    const uint64_t ones = UINT64_MAX / 255;
    for (uint64_t word; end - next >= 8; next += 8) {
        memcpy(&word, next, 8);
        if ((word - ones * ' ') & ~word & ones * 128) {
            break;
        }
    }
    while (next < end && *next >= ' ') {
        next++;
    }
    return next;
}

/* Takes at most `limit` characters of the line, stores them unless `chars` is NULL, and gives
   their number. */
static size_t p2c_take_line(p2c_file *f, unsigned char *chars, size_t limit)
{
    size_t taken = 0;
    while (taken < limit && !p2c_tp_eoln(f)) {
        p2c_stream *s = f->stream;
        size_t count = (size_t)(s->read_end - s->next);
        count = count < limit - taken ? count : limit - taken;
        count = (size_t)(p2c_find_control(s->next + 1, s->next + count) - s->next);
        if (chars) {
            p2c_copy_chars(chars + taken, s->next, count);
        }
        s->next += count;
        taken += count;
    }
    return taken;
}

void p2c_tp_readln(p2c_file *f)
{
    if (!p2c_tp_eoln(f)) {
        p2c_take_line(f, NULL, SIZE_MAX);
    }
    /* Kbd holds one key at a time, and looking for the LF would wait for another. */
    if (p2c_tp_read_char(f) == '\r' && f->stream->capacity > 1 && p2c_tp_peek(f) == '\n') {
        f->stream->next++;
    }
}

void p2c_tp_read_str(p2c_file *f, unsigned char *s, int capacity)
{
    s[0] = (unsigned char)p2c_take_line(f, s + 1, (size_t)capacity);
}

void p2c_tp_read_chars(p2c_file *f, void *chars, size_t count, bool terminated)
{
    size_t taken = p2c_take_line(f, chars, count - terminated);
    memset((char *)chars + taken, 0, count - taken);
}

/* Reads up to the next blank, after any blanks; at the end of the file the word is "0". */
static unsigned char *p2c_read_word(p2c_file *f, unsigned char *word)
{
    if (p2c_seek_eof(f)) {
        return p2c_str_from_char(word, '0');
    }
    int length = 0;
    do {
        unsigned char *next = f->stream->next, *end = f->stream->read_end;
        while (next < end && *next > ' ' && length < 255) {
            word[++length] = *next++;
        }
        f->stream->next = next;
    } while (length < 255 && p2c_tp_peek(f) > ' ');
    word[0] = (unsigned char)length;
    return word;
}

static void p2c_check_number(p2c_file *f, int code)
{
    if (code != 0) {
        p2c_set_io_result(106, p2c_assigned_name(f));
    }
}

/* Reads the usual integer, of a few decimal digits that lie whole in the buffer. */
static inline bool p2c_read_plain_int(p2c_stream *s, int64_t *value)
{
    if (s->read_end - s->next < 20) {
        return false;
    }
    bool negative = *s->next == '-';
    unsigned char *first = s->next + negative, *next = first;
    int64_t magnitude = 0;
    while (next < first + 18 && *next >= '0' && *next <= '9') {
        magnitude = magnitude * 10 + (*next++ - '0');
    }
    if (next == first || *next > ' ') {
        return false;
    }
    s->next = next;
    *value = negative ? -magnitude : magnitude;
    return true;
}

int32_t p2c_tp_read_long(p2c_file *f)
{
    int64_t value = 0;
    if (!p2c_seek_eof(f) && !p2c_read_plain_int(f->stream, &value)) {
        p2c_string word;
        int code;
        value = p2c_val_long(p2c_read_word(f, word), &code);
        p2c_check_number(f, code);
    }
    bool is_too_large = value > INT32_MAX || value < -INT32_MAX;
    p2c_check_number(f, is_too_large);
    return is_too_large ? 0 : (int32_t)value;
}

int64_t p2c_tp_read_int(p2c_file *f)
{
    int64_t value = 0;
    if (!p2c_seek_eof(f) && !p2c_read_plain_int(f->stream, &value)) {
        p2c_string word;
        int code;
        value = p2c_val_int(p2c_read_word(f, word), &code);
        p2c_check_number(f, code);
    }
    return value;
}

uint64_t p2c_tp_read_unsigned(p2c_file *f)
{
    p2c_string word;
    int code;
    uint64_t value = p2c_val_unsigned(p2c_read_word(f, word), &code);
    p2c_check_number(f, code);
    return value;
}

double p2c_tp_read_real(p2c_file *f)
{
    p2c_string word;
    int code;
    double x = p2c_val_real(p2c_read_word(f, word), &code);
    p2c_check_number(f, code);
    return x;
}

double p2c_tp_read_real48(p2c_file *f)
{
    p2c_string word;
    int code;
    double x = p2c_val_real48(p2c_read_word(f, word), &code);
    p2c_check_number(f, code);
    return x;
}

long double p2c_tp_read_extended(p2c_file *f)
{
    p2c_string word;
    int code;
    long double x = p2c_val_extended(p2c_read_word(f, word), &code);
    p2c_check_number(f, code);
    return x;
}
