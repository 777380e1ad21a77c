/* Streams in memory: making them, and moving bytes through their buffers. */

#include "stream.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static unsigned char p2c_in_bytes[P2C_BUFFER_SIZE];
static unsigned char p2c_out_bytes[P2C_BUFFER_SIZE];

p2c_stream p2c_stdin = { .next = p2c_in_bytes, .read_end = p2c_in_bytes,
    .write_end = p2c_in_bytes, .buffer = p2c_in_bytes, .capacity = P2C_BUFFER_SIZE,
    .mode = P2C_READING, .letter = ' ', .read = p2c_read_stdio };

p2c_stream p2c_stdout = { .next = p2c_out_bytes, .read_end = p2c_out_bytes,
    .write_end = p2c_out_bytes, .buffer = p2c_out_bytes, .capacity = P2C_BUFFER_SIZE,
    .mode = P2C_WRITING, .write = p2c_write_stdio };

p2c_stream *p2c_streams = &p2c_stdout;
p2c_file input = { &p2c_stdin, "input", NULL };
p2c_file output = { &p2c_stdout, "output", NULL };

P2C_SELDOM P2C_NORETURN void p2c_io_error(const p2c_file *f, int number, const char *action,
                                          const char *cause)
{
    const char *name = f->stream && f->stream->path ? f->stream->path : f->name;
    p2c_fail(number, f->where, "cannot %s '%.800s': %s", action, name ? name : "a file", cause);
}

P2C_SELDOM void p2c_flush_all(bool strictly)
{
    for (p2c_stream *s = p2c_streams; s; s = s->older) {
        if (!s->temporary && !p2c_stream_flush(s) && strictly) {
            p2c_file f = { s, "output", s == output.stream ? output.where : s->opened_at };
            p2c_io_error(&f, 101, "write", strerror(errno));
        }
    }
}

P2C_SELDOM bool p2c_may_write_again(const FILE *file)
{
#ifdef P2C_POSIX
    struct pollfd inherited = { file == stderr ? 2 : 1, POLLOUT, 0 }; /* no other is non-blocking */
    errno = errno == EAGAIN && poll(&inherited, 1, -1) > 0 ? EINTR : errno;
#endif
    return file && errno == EINTR;
}

P2C_SELDOM bool p2c_write_stdio(p2c_stream *s, const void *bytes, size_t count)
{
    size_t done = 0;
    do {
        done += fwrite((const char *)bytes + done, 1, count - done, s->file);
    } while (done < count && p2c_may_write_again(s->file));
    return done == count;
}

p2c_stream *p2c_stream_create(p2c_file *f, size_t capacity)
{
    p2c_stream *s = p2c_reallocate(NULL, sizeof *s + capacity, f->where);
    *s = (p2c_stream){ .buffer = (unsigned char *)s + sizeof *s, .capacity = capacity,
                       .opened_at = f->where, .write = p2c_write_stdio, .read = p2c_read_stdio,
                       .owner = f, .older = p2c_streams };
    p2c_stream_set_mode(s, P2C_CLOSED);
    p2c_streams->newer = s;
    P2C_IN_ORDER;
    p2c_streams = s;
    f->stream = s;
    return s;
}

bool p2c_stream_destroy(p2c_stream *s)
{
    bool kept = p2c_stream_close(s);
    int cause = errno;
    if (s->destroy) {
        s->destroy(s);
    }
    *(s->newer ? &s->newer->older : &p2c_streams) = s->older;
    s->older->newer = s->newer;
    free((void *)s->path);
    free(s);
    errno = cause;
    return kept;
}

void p2c_stream_set_path(p2c_stream *s, const void *path, size_t length)
{
    char *copy = p2c_reallocate(NULL, length + 1, s->opened_at);
    memcpy(copy, path, length);
    copy[length] = '\0';
    free((void *)s->path);
    s->path = copy;
}

void p2c_stream_set_mode(p2c_stream *s, p2c_mode mode)
{
    s->next = s->read_end = s->buffer;
    s->in_flight = 0;
    P2C_IN_ORDER;
    s->mode = mode;
    s->write_end = s->buffer + (mode == P2C_WRITING && !s->backing ? s->capacity : 0);
    s->midline = s->started = s->ended = false;
    s->letter = ' ';
    s->held = 0;
    s->error = 0;
}

P2C_SELDOM bool p2c_stream_write(p2c_stream *s, const void *bytes, size_t count)
{
    size_t waiting = s->in_flight = (size_t)(s->next - s->buffer);
    const unsigned char *end = count > 0 ? (const unsigned char *)bytes + count : s->next;
    s->midline = count + waiting > 0 ? end[-1] != '\n' : s->midline;
    *(unsigned char *volatile *)&s->next = s->buffer; /* not before `in_flight` is set */
    return (!waiting || s->write(s, s->buffer, waiting)) && (!count || s->write(s, bytes, count));
}

P2C_SELDOM bool p2c_stream_flush(p2c_stream *s)
{
    return s->mode != P2C_WRITING || (p2c_stream_write(s, "", 0) && !(s->file && fflush(s->file)));
}

bool p2c_stream_fill(p2c_stream *s)
{
    if (s->next < s->read_end) {
        return true;
    }
    s->next = s->read_end = s->buffer;
    s->read_end += s->read(s, s->buffer, s->capacity);
    return s->next < s->read_end;
}

size_t p2c_stream_read(p2c_stream *s, void *bytes, size_t count)
{
    size_t done = 0;
    while (done < count && p2c_stream_fill(s)) {
        size_t ready = (size_t)(s->read_end - s->next);
        size_t step = ready < count - done ? ready : count - done;
        memcpy((char *)bytes + done, s->next, step);
        s->next += step;
        done += step;
    }
    return done;
}
