/* Binding, opening and eof. */

#include "file.h"

#include "../core/scope.h"
#include "backing.h"
#include "file_state.h"
#include "temporary.h"

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>

static void p2c_destroy_state(p2c_stream *s)
{
    p2c_file_state *state = s->state;
    free(state->item);
    free(state->image);
    free(state->memory);
    free(state);
}

p2c_file_state *p2c_own_state(p2c_file *f)
{
    if (!f->stream || !f->stream->state) {
        p2c_file_state *state = p2c_reallocate(NULL, sizeof *state, f->where);
        *state = (p2c_file_state){ .open = p2c_stream_open };
        p2c_stream *s = p2c_stream_create(f, P2C_BUFFER_SIZE);
        s->state = state;
        s->destroy = p2c_destroy_state;
        f->name = f->name ? f->name : p2c_owner_name(f);
    }
    return f->stream->state;
}

void p2c_make_item(p2c_file *f, size_t size)
{
    p2c_file_state *state = p2c_own_state(f);
    if (!state->item || state->size != size) {
        state->item = memset(p2c_reallocate(state->item, size, f->where), 0, size);
        state->size = size;
    }
}

P2C_COLD void p2c_ready_buffer(p2c_file *f, size_t size)
{
    if (size > 0) {
        p2c_make_item(f, size);
    } else if (!f->stream) {
        p2c_own_state(f);
    }
}

p2c_stream *p2c_in_mode(p2c_file *f, p2c_mode mode)
{
    p2c_stream *s = f->stream;
    if (!s || s->mode != mode) {
        bool reading = mode == P2C_READING;
        const char *cause = reading ? "it is not open for reading" : "it is not open for writing";
        p2c_io_error(f, reading ? 104 : 105, reading ? "read" : "write",
                     s && s->error ? strerror(s->error) : cause);
    }
    return s;
}

void p2c_check_read(const p2c_file *f)
{
    if (f->stream->error) {
        p2c_io_error(f, 100, "read", strerror(f->stream->error));
    }
}

void p2c_close_strictly(p2c_file *f)
{
    if (!p2c_stream_close(f->stream)) {
        p2c_io_error(f, 101, "write", strerror(errno));
    }
}

/* The path in an argument `name=path`, whatever the name's letter case; NULL for any other. */
static const char *p2c_path_for(const char *name, const char *argument)
{
    while (*name && tolower((unsigned char)*name) == tolower((unsigned char)*argument)) {
        name++;
        argument++;
    }
    return *name == '\0' && *argument == '=' ? argument + 1 : NULL;
}

typedef struct {
    p2c_file *file;
    const char *name, *path;
} p2c_parameter;

/* Whether the argument is `name=path` for one of the parameters, which then has that path. */
static bool p2c_bind_by_name(p2c_parameter *parameters, int count, const char *argument)
{
    for (int i = 0; i < count; i++) {
        const char *path = p2c_path_for(parameters[i].name, argument);
        if (path) {
            parameters[i].path = path;
            return true;
        }
    }
    return false;
}

P2C_SELDOM void p2c_bind_files(int count, ...)
{
    p2c_parameter *parameters = p2c_reallocate(NULL, (size_t)count * sizeof *parameters, NULL);
    va_list pairs;
    va_start(pairs, count);
    for (int i = 0; i < count; i++) {
        parameters[i].file = va_arg(pairs, p2c_file *);
        parameters[i].name = va_arg(pairs, char *);
        parameters[i].path = NULL;
    }
    va_end(pairs);
    for (int n = 1; n < p2c_argc; n++) {
        p2c_bind_by_name(parameters, count, p2c_argv[n]);
    }
    for (int i = 0, n = 1; i < count; i++) {
        p2c_parameter *parameter = &parameters[i];
        for (; !parameter->path && n < p2c_argc; n++) {
            if (!p2c_bind_by_name(parameters, count, p2c_argv[n])) {
                parameter->path = p2c_argv[n];
            }
        }
        const char *path = parameter->path ? parameter->path : parameter->name;
        p2c_own_state(parameter->file);
        p2c_stream_set_path(parameter->file->stream, path, strlen(path));
    }
    free(parameters);
}

static void p2c_open_named(p2c_file *f, p2c_mode mode)
{
    p2c_stream *s = f->stream;
    p2c_file_state *state = s->state;
    p2c_close_strictly(f);
    p2c_flush_all(true); /* another variable may stand for the same file */
    s->temporary = false;
    if (state->open(s, s->path, mode == P2C_READING ? "rb" : "wb", mode)) {
        p2c_back_stream(s, state->file_size, false);
    } else if (!state->optional) {
        p2c_io_error(f, 2, mode == P2C_READING ? "open" : "create", strerror(errno));
    }
}

/* reset or rewrite, of a file whose state tells what its components are. */
static void p2c_open(p2c_file *f, p2c_mode mode)
{
    p2c_stream *s = f->stream;
    s->opened_at = f->where;
    if (s->path) {
        p2c_open_named(f, mode);
    } else if (mode == P2C_WRITING) {
        p2c_rewrite_temporary(s);
    } else if (!s->temporary) {
        p2c_io_error(f, 103, "reset", "it has no name and has never been written");
    } else if (!p2c_reset_temporary(s)) {
        p2c_io_error(f, 101, "write", strerror(errno));
    }
}

/* Makes f share the standard stream for this mode. */
static void p2c_open_standard(p2c_file *f, p2c_mode mode)
{
    if (f == (mode == P2C_READING ? &output : &input)) {
        p2c_io_error(f, 5, mode == P2C_READING ? "reset" : "rewrite", "it is a standard stream");
    }
    p2c_close_files(f, sizeof *f);
    f->stream = mode == P2C_READING ? &p2c_stdin : &p2c_stdout;
}

static void p2c_open_text(p2c_file *f, p2c_mode mode)
{
    const p2c_file_state *state = f->stream ? f->stream->state : p2c_own_state(f);
    bool interactive = state && state->interactive;
    if (state && !state->terminal) {
        p2c_open(f, mode);
    } else {
        p2c_open_standard(f, mode);
    }
    if (interactive && f->stream->mode == P2C_READING) {
        p2c_start_at_line_end(f->stream);
    }
}

void p2c_reset(p2c_file *f)
{
    p2c_open_text(f, P2C_READING);
}

void p2c_rewrite(p2c_file *f)
{
    p2c_open_text(f, P2C_WRITING);
}

static void p2c_open_typed(p2c_file *f, p2c_mode mode, size_t size, const p2c_codec *codec)
{
    p2c_file_state *state = p2c_own_state(f);
    if (state->terminal) {
        p2c_io_error(f, 5, "open", "only a text file can be the terminal");
    }
    size_t file_size = codec ? codec->file_size : size;
    p2c_make_item(f, size);
    if (!state->image || state->file_size != file_size) {
        state->image = p2c_reallocate(state->image, file_size, f->where);
    }
    state->file_size = file_size;
    state->codec = codec;
    state->end = NULL;
    p2c_open(f, mode);
}

void p2c_reset_typed(p2c_file *f, size_t size)
{
    p2c_open_typed(f, P2C_READING, size, NULL);
}

void p2c_rewrite_typed(p2c_file *f, size_t size)
{
    p2c_open_typed(f, P2C_WRITING, size, NULL);
}

void p2c_reset_coded(p2c_file *f, const p2c_codec *codec)
{
    p2c_open_typed(f, P2C_READING, codec->size, codec);
}

void p2c_rewrite_coded(p2c_file *f, const p2c_codec *codec)
{
    p2c_open_typed(f, P2C_WRITING, codec->size, codec);
}

bool p2c_eof_slowly(p2c_file *f)
{
    p2c_stream *s = f->stream;
    if (!s || (s->mode == P2C_CLOSED && !s->error)) {
        p2c_io_error(f, 103, "test eof of", "it is not open");
    }
    const p2c_file_state *state = s->state;
    if (s->mode != P2C_READING) {
        return true;
    }
    if (!state || state->size == 0) {
        return !p2c_fill_lines(f);
    }
    bool has_more = state->end ? state->item_bytes > 0 : p2c_stream_fill(s);
    p2c_check_read(f);
    return !has_more;
}
