/* The components of files that are not text.

   Until a program looks at f^ of a file that it reads, components go straight from the stream to
   its variables. From then on the present one is kept in `item`, where a `with` can hold on to
   it and an assignment can change it, and the stream's read_end is hidden from the fast paths. */

#include "file.h"

#include "file_state.h"

#include <errno.h>

/* Takes a component from the stream, and gives how many of its bytes there were. */
static size_t p2c_take_component(p2c_file *f, void *item)
{
    p2c_stream *s = f->stream;
    const p2c_file_state *state = s->state;
    size_t size = state->file_size;
    const unsigned char *image = s->next;
    if (s->read_end - s->next >= (ptrdiff_t)size) {
        s->next += size;
    } else {
        image = state->image;
        size_t found = p2c_stream_read(s, state->image, size);
        p2c_check_read(f);
        if (found < size) {
            return found;
        }
    }
    if (state->codec) {
        state->codec->decode(item, image);
    } else {
        memcpy(item, image, size);
    }
    return size;
}

static void p2c_load_buffer(p2c_file *f)
{
    p2c_stream *s = f->stream;
    p2c_file_state *state = s->state;
    s->read_end = state->end ? state->end : s->read_end;
    state->item_bytes = p2c_take_component(f, state->item);
    state->end = s->read_end;
    s->read_end = s->buffer;
}

static void p2c_check_component(const p2c_file *f, size_t found)
{
    const p2c_file_state *state = f->stream->state;
    if (found < state->file_size) {
        p2c_io_error(f, 100, "read", found ? "it ends inside a component" : "it is at its end");
    }
}

void *p2c_buffer(p2c_file *f)
{
    p2c_file_state *state = f->stream ? f->stream->state : NULL;
    if (!state || !state->item) {
        p2c_io_error(f, 103, "use the buffer of", "it is not open");
    }
    if (f->stream->mode == P2C_READING) {
        if (!state->end) {
            p2c_load_buffer(f);
        }
        if (state->item_bytes > 0) {
            p2c_check_component(f, state->item_bytes);
        }
    }
    return state->item;
}

void p2c_read_coded(p2c_file *f, void *item)
{
    const p2c_file_state *state = p2c_in_mode(f, P2C_READING)->state;
    if (state->end) {
        p2c_check_component(f, state->item_bytes);
        memmove(item, state->item, state->size);
        p2c_load_buffer(f);
    } else {
        p2c_check_component(f, p2c_take_component(f, item));
    }
}

void p2c_get(p2c_file *f)
{
    const p2c_file_state *state = p2c_in_mode(f, P2C_READING)->state;
    if (!state->end) {
        p2c_load_buffer(f);
    }
    p2c_check_component(f, state->item_bytes);
    p2c_load_buffer(f);
}

void p2c_write_coded(p2c_file *f, const void *item)
{
    p2c_stream *s = p2c_in_mode(f, P2C_WRITING);
    const p2c_file_state *state = s->state;
    size_t size = state->file_size;
    bool fits = s->write_end - s->next >= (ptrdiff_t)size;
    unsigned char *image = fits ? s->next : state->image;
    if (state->codec) {
        state->codec->encode(memset(image, 0, size), item);
    } else {
        memcpy(image, item, size);
    }
    if (fits) {
        p2c_commit(s, image + size);
    } else if (!p2c_stream_write(s, image, size)) {
        p2c_io_error(f, 101, "write", strerror(errno));
    }
}

void p2c_put(p2c_file *f)
{
    const p2c_file_state *state = p2c_in_mode(f, P2C_WRITING)->state;
    p2c_write_coded(f, state->item);
}
