/* setpos and curpos. */

#include "classic.h"

#include "../files/temporary.h"

#include <errno.h>

/* The stream of a file that is to be moved in or measured. */
static p2c_stream *p2c_positioned(p2c_file *f)
{
    p2c_stream *s = f->stream;
    if (!s || s->mode == P2C_CLOSED || !s->state) {
        p2c_io_error(f, 103, "move in", s && !s->state ? "it is the terminal" : "it is not open");
    }
    if (s->temporary && !s->file) {
        const p2c_file_state *state = s->state;
        if (!p2c_spill(s) ||
            (s->mode == P2C_READING && fseek(s->file, (long)state->position, SEEK_SET) != 0)) {
            p2c_io_error(f, 101, "move in", strerror(errno));
        }
    }
    return s;
}

void p2c_set_pos(p2c_file *f, int64_t n)
{
    p2c_stream *s = p2c_positioned(f);
    p2c_file_state *state = s->state;
    int64_t size = state->size > 0 ? (int64_t)state->file_size : 1;
    state->end = NULL;
    bool moved = p2c_stream_seek(s, 0, SEEK_END, s->mode);
    if (moved && n >= 0 && n < p2c_stream_tell(s) / size) {
        moved = p2c_stream_seek(s, n * size, SEEK_SET, s->mode);
    }
    if (!moved) {
        p2c_io_error(f, 156, "move in", strerror(errno));
    }
}

int64_t p2c_cur_pos(p2c_file *f)
{
    p2c_stream *s = p2c_positioned(f);
    const p2c_file_state *state = s->state;
    int64_t offset = p2c_stream_tell(s);
    if (offset < 0) {
        p2c_io_error(f, 156, "move in", strerror(errno));
    }
    if (state->end) {
        offset -= state->end - s->read_end + (int64_t)state->item_bytes;
    }
    return state->size > 0 ? offset / (int64_t)state->file_size : offset;
}
