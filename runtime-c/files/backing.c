#include "backing.h"

#include "../core/fatal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool p2c_is_regular(const p2c_backing *backing)
{
    return backing->identity.kind == P2C_REGULAR_FILE;
}

/* Room on the disk */

/* Windows adds a CR to each LF. */
static int64_t p2c_most_bytes_for_one(const p2c_backing *backing)
{
#ifdef _WIN32
    return backing->record_size == 0 ? 2 : 1;
#else
    (void)backing;
    return 1;
#endif
}

/* How many bytes may wait in the buffer. The standard has no way to ask how a write went, so its
   text needs no reserved room, and neither does what it sends to a pipe. */
static size_t p2c_room(const p2c_stream *s)
{
    const p2c_backing *backing = s->backing;
    bool is_text = backing->record_size == 0;
    if (!p2c_is_regular(backing)) {
        bool may_wait = is_text || !backing->is_turbo;
        return may_wait && backing->identity.kind != P2C_TERMINAL_FILE ? s->capacity : 0;
    }
    if (is_text && !backing->is_turbo) {
        return s->capacity;
    }
    if (backing->offset < backing->room_start || backing->offset > backing->room_end) {
        return 0;
    }
    int64_t room = (backing->room_end - backing->offset) / p2c_most_bytes_for_one(backing);
    return room < (int64_t)s->capacity ? (size_t)room : s->capacity;
}

/* Room beyond the end is given back by setting the same size again, which would be a risk to
   another process that is adding to the file. */
static void p2c_give_back_room(p2c_stream *s)
{
    p2c_backing *backing = s->backing;
    if (backing->room_end > backing->written_end &&
        p2c_host_size(s->file) == backing->written_end) {
        p2c_host_truncate(s->file, backing->written_end);
    }
    backing->room_start = backing->room_end = 0;
}

/* Reserving room and giving it back cost as much as many writes, so a short run does without. */
static void p2c_reserve_room(p2c_stream *s)
{
    enum { SHORTEST_RUN = 48, BUFFERS_AHEAD = 8 };
    p2c_backing *backing = s->backing;
    if (!p2c_is_regular(backing) || p2c_room(s) == s->capacity || ++backing->run < SHORTEST_RUN) {
        return;
    }
    int64_t start = backing->offset, size = p2c_host_size(s->file);
    int64_t end = start + BUFFERS_AHEAD * (int64_t)s->capacity;
    if (size > start) {
        p2c_give_back_room(s);
    }
    backing->room_start = backing->written_end = start;
    backing->room_end = size > start && size < end ? size : end;
    end = p2c_host_reserve(s->file, start, backing->room_end);
    if (end == start) {
        p2c_give_back_room(s); /* a failed attempt may have taken some */
    }
    backing->room_end = end;
    backing->run = end == start ? 0 : SHORTEST_RUN;
}

/* Streams that share a file */

void p2c_settle(p2c_stream *s)
{
    s->backing->is_loss_untold |= !p2c_stream_flush(s);
    s->write_end = s->buffer;
    p2c_give_back_room(s);
    s->backing->run = 0;
}

void p2c_settle_all(void)
{
    for (p2c_stream *s = p2c_streams; s; s = s->older) {
        if (s->backing) {
            p2c_settle(s);
        }
    }
}

/* Turbo Pascal reads text 128 bytes ahead, which a program may rely on, and records not at all. */
static void p2c_forget_read_ahead(p2c_stream *s)
{
    p2c_backing *backing = s->backing;
    ptrdiff_t unread = s->read_end - s->next;
    backing->offset -= unread;
    backing->read_ahead = 0;
    if (backing->record_size > 0) {
        s->next = s->read_end = s->buffer;
    } else {
        ptrdiff_t rest = (ptrdiff_t)(128 - backing->offset % 128);
        s->read_end = s->next + (unread < rest ? unread : rest);
        backing->offset += s->read_end - s->next;
    }
}

static bool p2c_share_a_file(const p2c_stream *s, const p2c_stream *other)
{
    const p2c_backing *ours = s->backing, *theirs = other->backing;
    return other != s && theirs && p2c_is_regular(ours) && p2c_is_regular(theirs) &&
           ours->identity.device == theirs->identity.device &&
           ours->identity.number == theirs->identity.number;
}

/* Makes the other streams on the file leave their fast paths, before this one uses it. */
static void p2c_take_turn(const p2c_stream *s, p2c_mode use)
{
    for (p2c_stream *other = p2c_streams; other && s->backing->is_shared; other = other->older) {
        if (p2c_share_a_file(s, other)) {
            p2c_settle(other);
            if (use == P2C_WRITING && other->mode == P2C_READING && other->backing->is_turbo) {
                p2c_forget_read_ahead(other);
            }
        }
    }
}

/* Writing */

/* Writes bytes as they are, and gives how many the file has taken. A last record that does not
   fit is taken off again. */
static size_t p2c_store_records(const p2c_stream *s, const void *bytes, size_t count,
                                int64_t offset)
{
    size_t record_size = s->backing->record_size;
    size_t done = p2c_host_write(s->file, bytes, count, s->seekable ? offset : P2C_NO_OFFSET);
    if (done < count && record_size > 0 && done % record_size > 0) {
        int cause = errno;
        bool is_last = p2c_host_size(s->file) == offset + (int64_t)done;
        done -= done % record_size;
        if (is_last) {
            p2c_host_truncate(s->file, offset + (int64_t)done);
        }
        errno = cause;
    }
    return done;
}

/* What a write has achieved. */
typedef struct {
    size_t taken; /* of the program's bytes */
    int64_t end;  /* the offset after them */
} p2c_progress;

/* Writes at the stream's offset, with the host's line ends if it is text. It changes nothing in
   memory, so that a signal handler can do the same again. */
static p2c_progress p2c_store(const p2c_stream *s, const unsigned char *bytes, size_t count)
{
    p2c_progress done = { 0, s->backing->offset };
#ifdef _WIN32
    for (bool after_return = s->backing->after_return; s->backing->record_size == 0;) {
        unsigned char text[2048];
        size_t length = 0, taken = done.taken;
        for (; taken < count && length + 2 <= sizeof text; taken++) {
            if (bytes[taken] == '\n' && !after_return) {
                text[length++] = '\r';
            }
            text[length++] = bytes[taken];
            after_return = bytes[taken] == '\r';
        }
        size_t stored = p2c_store_records(s, text, length, done.end);
        done = (p2c_progress){ stored == length ? taken : done.taken, done.end + (int64_t)stored };
        if (stored < length || taken == count) {
            return done;
        }
    }
#endif
    done.taken = p2c_store_records(s, bytes, count, done.end);
    done.end += (int64_t)done.taken;
    return done;
}

/* Stores bytes and moves past them, and gives how many were taken. */
static size_t p2c_store_and_advance(p2c_stream *s, const unsigned char *bytes, size_t count)
{
    p2c_backing *backing = s->backing;
    if (p2c_is_regular(backing)) {
        p2c_hold_signals(); /* SIGXFSZ comes while a record is torn */
    }
    p2c_progress done = p2c_store(s, bytes, count);
    s->in_flight = 0;
    P2C_IN_ORDER;
    backing->offset = done.end;
    backing->after_return = done.taken > 0 ? bytes[done.taken - 1] == '\r' : backing->after_return;
    if (done.taken > 0 && done.end > backing->written_end) {
        backing->written_end = done.end;
    }
    p2c_release_signals();
    return done.taken;
}

/* Writes bytes for which the buffer had no room. */
static bool p2c_write_through(p2c_stream *s, const unsigned char *bytes, size_t count)
{
    if (s->backing->is_loss_untold) {
        s->backing->is_loss_untold = false;
        errno = s->backing->lost;
        return false;
    }
    p2c_take_turn(s, P2C_WRITING);
    int64_t start = s->backing->offset;
    size_t done = p2c_store_and_advance(s, bytes, count);
    if (done < count && p2c_host_is_full() && s->seekable) {
        p2c_settle_all(); /* other files may have reserved the last of the room */
        s->backing->offset = start;
        done = p2c_store_and_advance(s, bytes, count);
    }
    if (done == count && count < s->capacity / 2) {
        p2c_reserve_room(s);
    }
    return done == count;
}

static bool p2c_write_backing(p2c_stream *s, const void *bytes, size_t count)
{
    bool written;
    if (bytes == s->buffer) {
        written = p2c_store_and_advance(s, bytes, count) == count;
        s->backing->lost = written ? s->backing->lost : errno;
    } else {
        written = p2c_write_through(s, bytes, count);
    }
    s->backing->room_end = written ? s->backing->room_end : 0;
    s->write_end = s->buffer + (written ? p2c_room(s) : 0);
    return written;
}

/* The last act of a program that a signal or a crash is ending, whatever it was doing. */
static void p2c_save_files(void)
{
    for (p2c_stream *s = p2c_streams; s; s = s->older) {
        if (s->mode == P2C_WRITING && s->backing && s->seekable) {
            size_t waiting = s->in_flight ? s->in_flight : (size_t)(s->next - s->buffer);
            int64_t end = p2c_store(s, s->buffer, waiting).end;
            if (s->backing->room_end > end && p2c_host_size(s->file) == end) {
                p2c_host_truncate(s->file, end); /* gives back the room */
            }
        }
    }
    /* These may keep us waiting, so they come last. What was in flight may have arrived. */
    for (p2c_stream *s = p2c_streams; s; s = s->older) {
        if (s->mode == P2C_WRITING && s->file && (s->backing ? !s->seekable : s == &p2c_stdout)) {
            p2c_write_last_words(s->file, s->buffer, (size_t)(s->next - s->buffer));
            s->next = s->buffer;
        }
    }
}

/* Reading, measuring and moving */

static size_t p2c_read_backing(p2c_stream *s, void *bytes, size_t count)
{
    enum { LEAST_READ_AHEAD = 256 };
    p2c_backing *backing = s->backing;
    size_t wanted = backing->read_ahead > LEAST_READ_AHEAD ? backing->read_ahead : LEAST_READ_AHEAD;
    wanted = wanted > backing->record_size ? wanted : backing->record_size;
    if (wanted < count) {
        count = wanted;
        backing->read_ahead = 4 * wanted;
    }
    p2c_take_turn(s, P2C_READING);
    if (s->seekable) {
        ptrdiff_t done = p2c_host_read(s->file, bytes, count, backing->offset);
        s->error = done < 0 ? errno : 0;
        count = done < 0 ? 0 : (size_t)done;
    } else {
        count = p2c_read_stdio(s, bytes, count);
    }
    backing->offset += (int64_t)count;
    return count;
}

int64_t p2c_backing_size(p2c_stream *s)
{
    p2c_take_turn(s, P2C_READING);
    int64_t stored = p2c_host_size(s->file), waiting = s->next - s->buffer;
    int64_t end = s->mode == P2C_WRITING && waiting > 0 ? s->backing->offset + waiting : -1;
    return end > stored ? end : stored;
}

bool p2c_backing_seek(p2c_stream *s, int64_t offset, int origin)
{
    p2c_backing *backing = s->backing;
    offset += origin == SEEK_END ? p2c_backing_size(s) : origin == SEEK_CUR ? backing->offset : 0;
    if (!s->seekable || offset < 0) {
        errno = s->seekable ? EINVAL : ESPIPE;
        return false;
    }
    backing->offset = offset;
    backing->read_ahead = 0;
    backing->run = 0;
    backing->after_return = false;
    return true;
}

bool p2c_backing_truncate(p2c_stream *s)
{
    p2c_take_turn(s, P2C_WRITING);
    if (!p2c_stream_flush(s)) {
        return false;
    }
    p2c_settle(s);
    return p2c_host_truncate(s->file, s->backing->offset);
}

void p2c_back_stream(p2c_stream *s, size_t record_size, bool is_turbo)
{
    if (!p2c_last_acts.save_files) {
        p2c_last_acts.save_files = p2c_save_files;
        p2c_catch_fatal_signals();
        p2c_at_exit(p2c_settle_all);
    }
    p2c_backing *backing = p2c_reallocate(NULL, sizeof *backing, s->opened_at);
    *backing = (p2c_backing){ .identity = p2c_host_identify(s->file), .record_size = record_size,
                              .is_turbo = is_turbo, .read_ahead = s->capacity };
    P2C_IN_ORDER;
    s->backing = backing;
#ifdef P2C_WINDOWS
    s->seekable = p2c_is_regular(backing); /* ftell succeeds on pipes and devices too */
#endif
    s->write = p2c_write_backing;
    s->read = p2c_read_backing;
    s->write_end = s->buffer; /* the first write shows whether the file takes any */
    for (p2c_stream *other = p2c_streams; other; other = other->older) {
        if (p2c_share_a_file(s, other)) {
            backing->is_shared = other->backing->is_shared = true;
        }
    }
    p2c_take_turn(s, s->mode); /* it may just have been emptied */
}
