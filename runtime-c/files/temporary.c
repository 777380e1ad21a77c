#if !defined _POSIX_C_SOURCE && !defined _WIN32
#define _POSIX_C_SOURCE 200809L
#endif

#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include "temporary.h"

#include <errno.h>
#include <stdlib.h>

enum { P2C_MOST_IN_MEMORY = 2 * P2C_BUFFER_SIZE };

/* tmpfile ignores TMPDIR, and on Windows wants to write in the root folder. */
static FILE *p2c_create_nameless(void)
{
    p2c_occupy_standard_descriptors();
#if defined P2C_POSIX
    const char *folder = getenv("TMPDIR");
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%.1000s/p2c-XXXXXX", folder && *folder ? folder : "/tmp");
    int descriptor = mkstemp(path);
    if (descriptor < 0) {
        return tmpfile();
    }
    unlink(path);
    return fdopen(descriptor, "w+b");
#elif defined P2C_WINDOWS
    char *path = _tempnam(NULL, "p2c");
    FILE *file = path ? fopen(path, "w+bTD") : NULL;
    free(path);
    return file;
#else
    return tmpfile();
#endif
}

bool p2c_spill(p2c_stream *s)
{
    p2c_file_state *state = s->state;
    if (!s->file) {
        s->file = p2c_create_nameless();
        if (!s->file) {
            return false;
        }
        setvbuf(s->file, NULL, _IONBF, 0);
        s->seekable = true;
        s->write = p2c_write_stdio;
        s->read = p2c_read_stdio;
        return state->length == 0 || p2c_write_stdio(s, state->memory, state->length);
    }
    return true;
}

static bool p2c_write_memory(p2c_stream *s, const void *bytes, size_t count)
{
    p2c_file_state *state = s->state;
    if (count > P2C_MOST_IN_MEMORY - state->length) {
        return p2c_spill(s) && p2c_write_stdio(s, bytes, count);
    }
    if (state->length + count > state->room) {
        state->room = 2 * state->length + count;
        state->memory = p2c_reallocate(state->memory, state->room, s->opened_at);
    }
    memcpy(state->memory + state->length, bytes, count);
    state->length += count;
    return true;
}

static size_t p2c_read_memory(p2c_stream *s, void *bytes, size_t count)
{
    p2c_file_state *state = s->state;
    size_t left = state->length - state->position;
    size_t done = left < count ? left : count;
    if (done > 0) {
        memcpy(bytes, state->memory + state->position, done);
        state->position += done;
    }
    return done;
}

void p2c_rewrite_temporary(p2c_stream *s)
{
    p2c_file_state *state = s->state;
    s->temporary = true;
    p2c_stream_close(s);
    state->length = 0;
    s->write = p2c_write_memory;
    s->read = p2c_read_memory;
    p2c_stream_set_mode(s, P2C_WRITING);
}

bool p2c_reset_temporary(p2c_stream *s)
{
    p2c_file_state *state = s->state;
    if (!p2c_stream_flush(s)) {
        return false;
    }
    state->position = 0;
    p2c_stream_set_mode(s, P2C_READING);
    return !s->file || p2c_stream_seek(s, 0, SEEK_SET, P2C_READING);
}
