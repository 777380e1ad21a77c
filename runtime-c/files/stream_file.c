/* Streams and the system's files: opening, reading, moving and closing. */

#if !defined _POSIX_C_SOURCE && !defined _WIN32
#define _POSIX_C_SOURCE 200809L
#endif

#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include "stream.h"

#include "backing.h"

#include <errno.h>
#include <stdlib.h>

#ifdef P2C_WINDOWS
#include <io.h>
#endif

/* fread would wait until a pipe or a terminal had filled the whole buffer. */
static size_t p2c_read_what_is_ready(p2c_stream *s, FILE *file, void *bytes, size_t count)
{
#ifdef P2C_POSIX
    ssize_t done;
    while ((done = read(fileno(file), bytes, count)) < 0 && (errno == EINTR || errno == EAGAIN)) {
        poll(&(struct pollfd){ fileno(file), POLLIN, 0 }, 1, -1);
    }
    s->error = done < 0 ? errno : 0;
    return done < 0 ? 0 : (size_t)done;
#else
#ifdef P2C_WINDOWS
    /* Line ends and Ctrl-Z are left to the layers above, since the bytes may not be text. */
    enum { binary_mode = 0x8000 };
    if (_fileno(file) >= 0 && !_isatty(_fileno(file))) {
        _setmode(_fileno(file), binary_mode);
    }
#endif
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

void p2c_occupy_standard_descriptors(void)
{
#ifdef P2C_POSIX
    for (int descriptor = 0; descriptor <= 2; descriptor++) {
        /* It is opened the wrong way round, so that using the stream still fails. */
        bool is_closed = lseek(descriptor, 0, SEEK_CUR) < 0 && errno == EBADF;
        if (is_closed && !fopen("/dev/null", descriptor == 0 ? "w" : "r")) {
            return;
        }
    }
#endif
}

FILE *p2c_open_file(const char *path, const char *how)
{
    FILE *file;
    p2c_occupy_standard_descriptors();
    do {
        errno = 0;
        file = fopen(path, how);
    } while (!file && errno == EINTR);
    return file;
}

bool p2c_stream_open(p2c_stream *s, const char *path, const char *how, p2c_mode mode)
{
    FILE *file = p2c_open_file(path, how);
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
    p2c_backing *backing = s->backing;
    if (backing) {
        p2c_settle(s);
        kept = backing->lost == 0;
        cause = backing->lost;
        p2c_stream_set_mode(s, P2C_CLOSED);
        s->backing = NULL;
        P2C_IN_ORDER;
        free(backing);
    }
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

/* Where the next read or write of the system's begins, or -1. */
static int64_t p2c_system_offset(const p2c_stream *s)
{
    const p2c_backing *backing = s->backing;
    if (backing) {
        errno = ESPIPE;
        return s->seekable ? backing->offset : -1;
    }
#if defined P2C_POSIX
    return s->file ? ftello(s->file) : -1;
#elif defined P2C_WINDOWS
    return s->file ? _ftelli64(s->file) : -1;
#else
    return s->file ? ftell(s->file) : -1;
#endif
}

int64_t p2c_stream_tell(p2c_stream *s)
{
    int64_t offset = p2c_system_offset(s);
    return offset < 0 ? -1 : offset + (s->next - s->read_end) - s->held;
}

static bool p2c_seek_stdio(FILE *file, int64_t offset, int origin)
{
#if defined P2C_POSIX
    return fseeko(file, (off_t)offset, origin) == 0;
#elif defined P2C_WINDOWS
    return _fseeki64(file, offset, origin) == 0;
#else
    return (long)offset == offset && fseek(file, (long)offset, origin) == 0;
#endif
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
    bool moved = s->backing ? p2c_backing_seek(s, offset, origin)
                            : s->file && p2c_seek_stdio(s->file, offset, origin);
    if (moved) {
        p2c_stream_set_mode(s, mode);
    }
    return moved;
}
