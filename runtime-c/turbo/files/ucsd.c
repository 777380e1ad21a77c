#include "ucsd.h"

#include "binary.h"
#include "text_read.h"
#include "text_write.h"

static void *p2c_make_window(p2c_tp_state *state, size_t size)
{
    if (state->window_size < size) {
        state->window = memset(p2c_reallocate(state->window, size, NULL), 0, size);
        state->window_size = size;
    }
    return state->window;
}

/* The state of an open typed file, with room for f^; NULL for a text file. */
static p2c_tp_state *p2c_windowed_state(p2c_stream *s)
{
    p2c_tp_state *state = p2c_state_of(s);
    if (!state || state->record_size == 0) {
        return NULL;
    }
    p2c_make_window(state, state->codec ? state->codec->size : state->record_size);
    return state;
}

/* Copies the next component to f^ and stays before it, so that Eof and Read work as ever. */
static void p2c_look_ahead(p2c_file *f, p2c_tp_state *state)
{
    int32_t position = p2c_file_pos(f);
    if (state->window_end != position + 1 && !p2c_tp_eof(f)) {
        p2c_tp_read_coded(f, state->window);
        p2c_tp_seek(f, position);
        state->window_end = position + 1;
    }
    state->sought = false;
}

void *p2c_ucsd_buffer(p2c_file *f)
{
    p2c_stream *s = f->stream;
    if (!s || s->mode == P2C_CLOSED) {
        p2c_fail(103, NULL, "buffer variable of a file that is not open");
    }
    p2c_tp_state *state = p2c_windowed_state(s);
    if (!state) {
        if (s->mode == P2C_READING) {
            s->letter = p2c_tp_eoln(f) ? ' ' : p2c_tp_peek(f);
        }
        return &s->letter;
    }
    if (s->mode == P2C_READING && !state->sought && p2c_in_out_res == 0) {
        p2c_look_ahead(f, state);
    }
    return state->window;
}

void *p2c_ucsd_any_buffer(p2c_file *f, size_t size)
{
    if (f->stream && f->stream->mode != P2C_CLOSED) {
        return p2c_ucsd_buffer(f);
    }
    p2c_stream *s = f->stream ? f->stream : p2c_own_stream(f);
    return size > 0 ? p2c_make_window(s->state, size) : &s->letter;
}

void p2c_ucsd_get(p2c_file *f)
{
    p2c_stream *s = p2c_open_stream(f);
    p2c_tp_state *state = s ? p2c_windowed_state(s) : NULL;
    if (state) {
        if (!state->sought) {
            p2c_tp_read_coded(f, state->window);
        }
        state->window_end = 0;
        p2c_look_ahead(f, state);
    } else if (p2c_tp_eoln(f)) {
        p2c_tp_readln(f);
    } else {
        p2c_tp_read_char(f);
    }
}

void p2c_ucsd_put(p2c_file *f)
{
    p2c_stream *s = p2c_open_stream(f);
    p2c_tp_state *state = s ? p2c_windowed_state(s) : NULL;
    if (state) {
        p2c_tp_write_coded(f, state->window);
        state->sought = false;
    } else if (s) {
        p2c_tp_write_char(f, s->letter);
    }
}
