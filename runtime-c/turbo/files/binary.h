/* Typed and untyped files. Failures set InOutRes. */

#ifndef P2C_TURBO_BINARY_H
#define P2C_TURBO_BINARY_H

#include "files.h"

/* Read of one component, for any typed file; those with a codec must use this. */
void p2c_tp_read_coded(p2c_file *f, void *item);

/* Write of one component, for any typed file; those with a codec must use this. */
void p2c_tp_write_coded(p2c_file *f, const void *item);

/* Read of one component that is stored as it is in memory. */
static inline void p2c_tp_read_item(p2c_file *f, void *item, size_t size)
{
    p2c_stream *s = f->stream;
    if (s && s->read_end - s->next >= (ptrdiff_t)size && p2c_in_out_res == 0) {
        const unsigned char *image = s->next;
        s->next += size;
        memcpy(item, image, size);
    } else {
        p2c_tp_read_coded(f, item);
    }
}

/* Write of one component that is stored as it is in memory. */
static inline void p2c_tp_write_item(p2c_file *f, const void *item, size_t size)
{
    p2c_stream *s = f->stream;
    if (s && s->write_end - s->next >= (ptrdiff_t)size && p2c_in_out_res == 0) {
        p2c_commit(s, (unsigned char *)memcpy(s->next, item, size) + size);
    } else {
        p2c_tp_write_coded(f, item);
    }
}

/* BlockRead with a fourth argument: gives the number of whole records read. */
int32_t p2c_block_read_some(p2c_file *f, void *bytes, int64_t records);

/* BlockRead without: too few records are an error. */
void p2c_block_read(p2c_file *f, void *bytes, int64_t records);

/* BlockWrite with a fourth argument: gives the number of whole records written. A full disk shows
   only in that number. */
int32_t p2c_block_write_some(p2c_file *f, const void *bytes, int64_t records);

/* BlockWrite without: a full disk is an error. It gives the same number. */
int32_t p2c_block_write(p2c_file *f, const void *bytes, int64_t records);

bool p2c_tp_eof_slowly(p2c_file *f);

/* Eof of a typed or untyped file. */
static inline bool p2c_tp_eof(p2c_file *f)
{
    p2c_stream *s = f->stream;
    return !(s && s->next < s->read_end && p2c_in_out_res == 0) && p2c_tp_eof_slowly(f);
}

/* Seek */
void p2c_tp_seek(p2c_file *f, int32_t position);

/* FilePos */
int32_t p2c_file_pos(p2c_file *f);

/* FileSize */
int32_t p2c_file_size(p2c_file *f);

/* Truncate */
void p2c_truncate(p2c_file *f);

#endif
