/* Streams and the system's files: opening, reading, moving and closing. */

#if !defined _POSIX_C_SOURCE && !defined _WIN32
#define _POSIX_C_SOURCE 200809L
#endif

#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include "stream.h"

#include <errno.h>

/* fread would wait until a pipe or a terminal had filled the whole buffer. */
static size_t p2c_read_what_is_ready(p2c_stream *s, FILE *file, void *bytes, size_t count)
{
#ifdef P2C_POSIX
    ssize_t done;
    do {
        done = read(fileno(file), bytes, count);
    } while (done < 0 && errno == EINTR);
    s->error = done < 0 ? errno : 0;
    return done < 0 ? 0 : (size_t)done;
#else
    unsigned char *line = bytes;
    size_t done = 0;
    for (int c = 0; done < count && c != '\n' && (c = getc(file)) != EOF;) {
        line[done++] = (unsigned char)c;
    }
    s->error = done == 0 && ferror(file) ? errno : 0;
    return done;
#endif
}

size_t p2c_read_stdio(p2c_stream *s, void *bytes, size_t count)
{
    if (!s->seekable) {
        p2c_flush_all(true); /* a prompt must show before the wait */
        return p2c_read_what_is_ready(s, s->file ? s->file : stdin, bytes, count);
    }
    size_t done;
    do {
        clearerr(s->file);
        done = fread(bytes, 1, count, s->file);
        s->error = done == 0 && ferror(s->file) ? errno : 0;
    } while (s->error == EINTR);
    return done;
}

bool p2c_stream_open(p2c_stream *s, const char *path, const char *how, p2c_mode mode)
{
    FILE *file;
    do {
        errno = 0;
        file = fopen(path, how);
    } while (!file && errno == EINTR);
    bool is_terminal = false;
#ifdef P2C_POSIX
    /* fopen accepts a folder for reading. */
    if (file && mode == P2C_READING && read(fileno(file), s->buffer, 0) < 0 && errno == EISDIR) {
        fclose(file);
        file = NULL;
        errno = EISDIR;
    }
    is_terminal = file && isatty(fileno(file));
#endif
    if (!file) {
        s->error = errno = errno ? errno : ENOENT;
        return false;
    }
    setvbuf(file, NULL, _IONBF, 0);
    s->file = file;
    s->seekable = !is_terminal && ftell(file) >= 0;
    p2c_stream_set_mode(s, mode);
    if (is_terminal) {
        s->write_end = s->buffer;
    }
    return true;
}

bool p2c_stream_close(p2c_stream *s)
{
    bool kept = s->temporary || p2c_stream_flush(s);
    int cause = errno;
    if (s->file && s->file != stdout && s->file != stderr) {
        if (fclose(s->file) != 0 && kept && !s->temporary) {
            kept = false;
            cause = errno;
        }
        s->file = NULL;
    }
    p2c_stream_set_mode(s, P2C_CLOSED);
    errno = cause;
    return kept;
}

int64_t p2c_stream_tell(p2c_stream *s)
{
#ifdef P2C_POSIX
    int64_t offset = s->file ? ftello(s->file) : -1;
#else
    int64_t offset = s->file ? ftell(s->file) : -1;
#endif
    return offset < 0 ? -1 : offset + (s->next - s->read_end) - s->held;
}

bool p2c_stream_seek(p2c_stream *s, int64_t offset, int origin, p2c_mode mode)
{
    if (!p2c_stream_flush(s)) {
        return false;
    }
    if (origin == SEEK_CUR) {
        offset += s->next - s->read_end - s->held;
    }
    errno = ESPIPE;
#ifdef P2C_POSIX
    bool moved = s->file && fseeko(s->file, (off_t)offset, origin) == 0;
#else
    bool moved = s->file && (long)offset == offset && fseek(s->file, (long)offset, origin) == 0;
#endif
    if (moved) {
        p2c_stream_set_mode(s, mode);
    }
    return moved;
}
