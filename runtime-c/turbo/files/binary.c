#include "binary.h"

#include "../../files/backing.h"
#include "place.h"

#include <stdlib.h>

/* The stream of an open typed or untyped file; NULL, with InOutRes set, for any other. */
static p2c_stream *p2c_binary_stream(p2c_file *f)
{
    p2c_stream *s = p2c_open_stream(f);
    if (s && (!p2c_state_of(s) || p2c_state_of(s)->record_size == 0)) {
        p2c_set_io_result(103, s->path);
        return NULL;
    }
    return s;
}

static int64_t p2c_record_size(const p2c_stream *s)
{
    return (int64_t)((const p2c_tp_state *)s->state)->record_size;
}

static int64_t p2c_byte_position(const p2c_stream *s)
{
    const p2c_tp_state *state = s->state;
    const p2c_backing *backing = s->backing;
    return (backing ? backing->offset : state->offset) + (s->next - s->read_end);
}

/* The size with what is still in the buffer. A device has none. */
static int64_t p2c_byte_size(p2c_stream *s)
{
    return s->backing ? p2c_backing_size(s) : 0;
}

static bool p2c_move_to(p2c_stream *s, int64_t position, p2c_mode mode)
{
    p2c_tp_state *state = s->state;
    if (s->mode == P2C_WRITING && !p2c_stream_flush(s)) {
        p2c_set_io_result(101, s->path);
    } else if (!s->file) {
        p2c_stream_set_mode(s, mode);
        s->write_end = s->buffer;
        state->offset = position;
    } else if (!p2c_stream_seek(s, position, SEEK_SET, mode)) {
        p2c_set_io_result(156, s->path);
    }
    return p2c_in_out_res == 0;
}

/* The stream of f, turned to reading or writing; NULL, with InOutRes set, if it cannot be. */
static p2c_stream *p2c_stream_for(p2c_file *f, p2c_mode mode)
{
    p2c_stream *s = p2c_binary_stream(f);
    if (!s || s->mode == mode) {
        return s;
    }
    if (!(mode == P2C_READING ? p2c_state_of(s)->readable : p2c_state_of(s)->writable)) {
        p2c_set_io_result(mode == P2C_READING ? 104 : 105, s->path);
        return NULL;
    }
    return p2c_move_to(s, p2c_byte_position(s), mode) ? s : NULL;
}

/* The stream of f, ready to change a file that is its name's own; NULL, with InOutRes set, if it
   cannot be. No write takes the fast path before one has come this way. */
static p2c_stream *p2c_stream_to_change(p2c_file *f)
{
    p2c_stream *s = p2c_stream_for(f, P2C_WRITING);
    const p2c_tp_state *state = s ? s->state : NULL;
    if (state && state->loan && !p2c_take_over(s)) {
        p2c_set_io_result(p2c_host_is_full() ? 101 : 105, s->path);
        return NULL;
    }
    return s;
}

int32_t p2c_block_read_some(p2c_file *f, void *bytes, int64_t records)
{
    p2c_stream *s = p2c_stream_for(f, P2C_READING);
    if (!s || records <= 0) {
        return 0;
    }
    size_t count = p2c_stream_read(s, bytes, (size_t)(records * p2c_record_size(s)));
    if (s->error != 0) {
        p2c_set_io_result(100, s->path);
    }
    return (int32_t)((int64_t)count / p2c_record_size(s));
}

void p2c_block_read(p2c_file *f, void *bytes, int64_t records)
{
    if (p2c_block_read_some(f, bytes, records) < records && p2c_in_out_res == 0) {
        p2c_set_io_result(100, f->stream->path);
    }
}

int32_t p2c_block_write_some(p2c_file *f, const void *bytes, int64_t records)
{
    p2c_stream *s = records > 0 ? p2c_stream_to_change(f) : p2c_stream_for(f, P2C_WRITING);
    if (!s || records <= 0) {
        return 0;
    }
    int64_t start = p2c_byte_position(s);
    if (p2c_put_bytes(s, bytes, (size_t)(records * p2c_record_size(s)))) {
        return (int32_t)records;
    }
    int64_t written = p2c_byte_position(s) - start; /* less than 0 if earlier records were lost */
    if (written < 0 || !p2c_host_is_full()) {
        p2c_set_io_result(101, s->path);
    }
    return written < 0 ? 0 : (int32_t)(written / p2c_record_size(s));
}

int32_t p2c_block_write(p2c_file *f, const void *bytes, int64_t records)
{
    int32_t written = p2c_block_write_some(f, bytes, records);
    if (written < records && p2c_in_out_res == 0) {
        p2c_set_io_result(101, f->stream->path);
    }
    return written;
}

void p2c_tp_read_coded(p2c_file *f, void *item)
{
    p2c_stream *s = p2c_stream_for(f, P2C_READING);
    const p2c_codec *codec = s ? ((p2c_tp_state *)s->state)->codec : NULL;
    if (!codec) {
        p2c_block_read(f, item, 1);
    } else if (s->read_end - s->next >= (ptrdiff_t)codec->file_size) {
        codec->decode(item, s->next);
        s->next += codec->file_size;
    } else {
        unsigned char *image = p2c_reallocate(NULL, codec->file_size, NULL);
        p2c_block_read(f, image, 1);
        if (p2c_in_out_res == 0) {
            codec->decode(item, image);
        }
        free(image);
    }
}

void p2c_tp_write_coded(p2c_file *f, const void *item)
{
    p2c_stream *s = p2c_stream_for(f, P2C_WRITING);
    const p2c_codec *codec = s ? ((p2c_tp_state *)s->state)->codec : NULL;
    if (!codec) {
        p2c_block_write(f, item, 1);
    } else if (s->write_end - s->next >= (ptrdiff_t)codec->file_size) {
        codec->encode(memset(s->next, 0, codec->file_size), item);
        p2c_commit(s, s->next + codec->file_size);
    } else {
        unsigned char *image = p2c_reallocate(NULL, codec->file_size, NULL);
        codec->encode(memset(image, 0, codec->file_size), item);
        p2c_block_write(f, image, 1);
        free(image);
    }
}

bool p2c_tp_eof_slowly(p2c_file *f)
{
    p2c_stream *s = p2c_binary_stream(f);
    if (s && s->mode == P2C_WRITING) {
        return p2c_byte_position(s) >= p2c_byte_size(s);
    }
    return !s || !p2c_stream_fill(s);
}

void p2c_tp_seek(p2c_file *f, int32_t position)
{
    p2c_stream *s = p2c_binary_stream(f);
    if (!s) {
        return;
    }
    int64_t target = position * p2c_record_size(s), step = target - p2c_byte_position(s);
    p2c_state_of(s)->sought = true;
    if (position < 0) {
        p2c_set_io_result(156, s->path);
    } else if (s->mode == P2C_READING && step >= s->buffer - s->next &&
               step <= s->read_end - s->next) {
        s->next += step;
    } else if (step != 0) {
        p2c_move_to(s, target, p2c_state_of(s)->readable ? P2C_READING : P2C_WRITING);
    }
}

int32_t p2c_file_pos(p2c_file *f)
{
    p2c_stream *s = p2c_binary_stream(f);
    return s ? (int32_t)(p2c_byte_position(s) / p2c_record_size(s)) : 0;
}

int32_t p2c_file_size(p2c_file *f)
{
    p2c_stream *s = p2c_binary_stream(f);
    return s ? (int32_t)(p2c_byte_size(s) / p2c_record_size(s)) : 0;
}

void p2c_truncate(p2c_file *f)
{
    p2c_stream *s = p2c_stream_to_change(f);
    if (s && s->backing && !p2c_backing_truncate(s)) {
        p2c_set_io_result(101, s->path);
    }
}
