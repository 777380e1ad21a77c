#include "files.h"

#include "../../files/backing.h"
#include "../host/os.h"
#include "path.h"

#include <stdlib.h>

uint8_t p2c_file_mode = 2;
p2c_stream *p2c_console_in = &p2c_stdin;
p2c_stream *p2c_console_out = &p2c_stdout;
bool (*p2c_file_interceptor)(p2c_file *f, p2c_file_event event);

static bool p2c_is_intercepted(p2c_file *f, p2c_file_event event)
{
    return p2c_file_interceptor && p2c_file_interceptor(f, event);
}

static void p2c_free_tp_state(p2c_stream *s)
{
    free(((p2c_tp_state *)s->state)->window);
    free(s->state);
}

p2c_tp_state *p2c_state_of(const p2c_stream *s)
{
    return s->destroy == p2c_free_tp_state ? s->state : NULL;
}

const char *p2c_assigned_name(const p2c_file *f)
{
    return !f->stream ? NULL : p2c_state_of(f->stream) ? f->stream->path : "";
}

p2c_stream *p2c_open_stream(p2c_file *f)
{
    if (p2c_in_out_res == 0 && (!f->stream || f->stream->mode == P2C_CLOSED)) {
        p2c_set_io_result(103, p2c_assigned_name(f));
    }
    return p2c_in_out_res == 0 ? f->stream : NULL;
}

void p2c_flush_files(void)
{
    p2c_settle_all();
}

/* Precedes giving up an older file, which may be the last copy of what a newer one has lost. */
static void p2c_secure_files(void)
{
    p2c_settle_all();
    for (p2c_stream *s = p2c_streams; s && p2c_in_out_res == 0; s = s->older) {
        if (s->backing && s->backing->is_loss_untold) {
            s->backing->is_loss_untold = false;
            p2c_set_io_result(101, s->path);
        }
    }
}

void p2c_tp_erase(p2c_file *f)
{
    p2c_secure_files();
    p2c_erase(f);
}

void p2c_tp_rename(p2c_file *f, const unsigned char *name)
{
    p2c_secure_files();
    p2c_rename(f, name);
}

void p2c_set_path_error(const char *path)
{
    p2c_path directory;
    p2c_os_entry entry;
    int number = p2c_errno_number(5);
    bool astray = number == 2 && !p2c_os_stat(p2c_directory_of(directory, path), &entry);
    p2c_set_io_result(astray ? 3 : number, path);
}

/* File variables come and go unannounced, so the stream of an earlier one at the same address is
   closed and used again. */
p2c_stream *p2c_own_stream(p2c_file *f)
{
    p2c_stream *s = p2c_streams;
    while (s && !(s->owner == f && p2c_state_of(s))) {
        s = s->older;
    }
    if (!s) {
        *f = (p2c_file){NULL, NULL, NULL};
        s = p2c_stream_create(f, P2C_BUFFER_SIZE);
        s->state = p2c_reallocate(NULL, sizeof(p2c_tp_state), NULL);
        *(p2c_tp_state *)s->state = (p2c_tp_state){.window = NULL};
        s->destroy = p2c_free_tp_state;
    }
    if (s->mode != P2C_CLOSED && !p2c_stream_close(s)) {
        p2c_set_io_result(101, s->path);
    }
    *f = (p2c_file){s, NULL, NULL};
    return s;
}

void p2c_assign(p2c_file *f, const unsigned char *name)
{
    p2c_is_intercepted(f, P2C_ASSIGNING);
    p2c_stream_set_path(p2c_own_stream(f), name + 1, name[0]);
    p2c_state_of(f->stream)->offered_buffer = NULL;
}

/* Devices */

typedef enum { P2C_NO_DEVICE, P2C_STANDARD, P2C_CONSOLE, P2C_PRINTER, P2C_NUL } p2c_device;

static p2c_device p2c_device_named(const char *name)
{
    static const struct {
        const char *name;
        p2c_device device;
    } devices[] = {{"", P2C_STANDARD},    {"CON", P2C_CONSOLE},   {"CON:", P2C_CONSOLE},
                   {"TRM:", P2C_CONSOLE}, {"KBD:", P2C_CONSOLE},  {"CONSOLE:", P2C_CONSOLE},
                   {"PRN", P2C_PRINTER},  {"LPT1", P2C_PRINTER},  {"LPT1:", P2C_PRINTER},
                   {"LST:", P2C_PRINTER}, {"PRINTER:", P2C_PRINTER}, {"NUL", P2C_NUL}};
    const char *device_name = p2c_device_name(name);
    for (size_t i = 0; i < sizeof devices / sizeof *devices; i++) {
        if (p2c_same_name(device_name, devices[i].name)) {
            return devices[i].device;
        }
    }
    return P2C_NO_DEVICE;
}

/* Gives how many bytes were written. Records go past the C library, which on Windows would take
   them for text. */
static size_t p2c_send_to_output(const void *bytes, size_t count)
{
    return p2c_stream_flush(&p2c_stdout) ? p2c_host_write(stdout, bytes, count, P2C_NO_OFFSET) : 0;
}

static size_t p2c_send_to_printer(const void *bytes, size_t count, bool is_text)
{
    const char *path = getenv("P2C_PRINTER");
    FILE *paper = p2c_open_file(path ? path : "printer.txt", is_text ? "a" : "ab");
    bool written = paper && fwrite(bytes, 1, count, paper) == count;
    return paper && fclose(paper) == 0 && written ? count : 0;
}

static bool p2c_write_device(p2c_stream *s, const void *bytes, size_t count)
{
    p2c_tp_state *state = s->state;
    p2c_device device = p2c_device_named(s->path);
    size_t done = device == P2C_NUL       ? count
                  : device == P2C_PRINTER ? p2c_send_to_printer(bytes, count, !state->record_size)
                                          : p2c_send_to_output(bytes, count);
    state->offset += (int64_t)done;
    return done == count;
}

static size_t p2c_read_device(p2c_stream *s, void *bytes, size_t count)
{
    if (p2c_device_named(s->path) > P2C_CONSOLE || !p2c_stream_fill(&p2c_stdin)) {
        return 0;
    }
    size_t ready = (size_t)(p2c_stdin.read_end - p2c_stdin.next);
    count = p2c_stream_read(&p2c_stdin, bytes, ready < count ? ready : count);
    p2c_state_of(s)->offset += (int64_t)count;
    return count;
}

/* Text on the console shares its stream, so that it keeps its order with Input and Output. */
static void p2c_open_device(p2c_file *f, p2c_device device, p2c_mode mode)
{
    p2c_stream *s = f->stream;
    if (device <= P2C_CONSOLE && p2c_state_of(s)->record_size == 0) {
        p2c_stream *screen = device == P2C_CONSOLE ? p2c_console_out : &p2c_stdout;
        f->stream = mode == P2C_READING ? p2c_console_in : screen;
        return;
    }
    s->write = p2c_write_device;
    s->read = p2c_read_device;
    p2c_stream_set_mode(s, mode);
    if (device != P2C_NUL) {
        s->write_end = s->buffer; /* so that each write tells how it went, and outlasts a signal */
    }
}

/* Opening and closing */

/* Closes f if it is open, and gives its own stream; NULL if an error is pending. */
static p2c_stream *p2c_reopening(p2c_file *f, p2c_tp_state state)
{
    if (p2c_in_out_res == 0 && !p2c_assigned_name(f)) {
        p2c_set_io_result(102, NULL);
    } else if (p2c_in_out_res == 0 && f->stream->mode != P2C_CLOSED) {
        p2c_tp_close(f);
    }
    if (p2c_in_out_res != 0) {
        return NULL;
    }
    state.window = p2c_state_of(f->stream)->window;
    state.window_size = p2c_state_of(f->stream)->window_size;
    state.offered_buffer = p2c_state_of(f->stream)->offered_buffer;
    state.offered_size = p2c_state_of(f->stream)->offered_size;
    *p2c_state_of(f->stream) = state;
    return f->stream;
}

static void p2c_tp_open(p2c_file *f, p2c_purpose purpose, p2c_mode mode, p2c_tp_state state)
{
    p2c_stream *s = p2c_reopening(f, state);
    if (!s) {
        return;
    }
    p2c_device device = p2c_device_named(s->path);
    if (device != P2C_NO_DEVICE) {
        p2c_open_device(f, device, mode);
        return;
    }
    p2c_flush_files();
    if (!p2c_open_name(s, purpose, mode)) {
        p2c_set_name_error(s->path);
        return;
    }
    p2c_back_stream(s, state.record_size, true);
}

void p2c_reset_text(p2c_file *f)
{
    if (!p2c_is_intercepted(f, P2C_RESETTING)) {
        p2c_tp_open(f, P2C_TO_RESET, P2C_READING, (p2c_tp_state){.readable = true});
    }
}

void p2c_rewrite_text(p2c_file *f)
{
    if (!p2c_is_intercepted(f, P2C_REWRITING)) {
        p2c_tp_open(f, P2C_TO_REWRITE, P2C_WRITING, (p2c_tp_state){.writable = true});
    }
}

/* The length of a text file, without a Ctrl-Z in its last CP/M record and what follows it. */
static int64_t p2c_text_length(p2c_stream *s, int64_t size)
{
    unsigned char tail[128];
    int64_t start = size > (int64_t)sizeof tail ? size - (int64_t)sizeof tail : 0;
    bool moved = p2c_stream_seek(s, start, SEEK_SET, P2C_READING);
    const unsigned char *end = memchr(tail, 26, moved ? p2c_stream_read(s, tail, sizeof tail) : 0);
    return end ? start + (end - tail) : size;
}

void p2c_append_text(p2c_file *f)
{
    if (p2c_is_intercepted(f, P2C_APPENDING)) {
        return;
    }
    p2c_tp_open(f, P2C_TO_APPEND, P2C_WRITING, (p2c_tp_state){.writable = true});
    p2c_stream *s = f->stream;
    bool stored = p2c_in_out_res == 0 && s->backing;
    int64_t size = stored ? p2c_backing_size(s) : 0;
    if (size > 0) {
        int64_t length = p2c_text_length(s, size);
        if (!p2c_stream_seek(s, length, SEEK_SET, P2C_WRITING)) {
            p2c_set_io_result(156, s->path);
        } else if (length < size) {
            p2c_backing_truncate(s); /* if this fails, the new text still covers Ctrl-Z */
        }
    }
}

static void p2c_open_binary(p2c_file *f, bool create, int64_t size, const p2c_codec *codec)
{
    int access = create ? 2 : p2c_file_mode & 3;
    if (p2c_in_out_res == 0 && (size < 1 || size > INT32_MAX || access == 3)) {
        p2c_set_io_result(12, p2c_assigned_name(f));
    }
    p2c_tp_open(f, create ? P2C_TO_REWRITE : P2C_TO_RESET,
                create || access == 1 ? P2C_WRITING : P2C_READING,
                (p2c_tp_state){.record_size = (size_t)size, .codec = codec,
                               .readable = access != 1, .writable = access != 0});
}

void p2c_tp_reset(p2c_file *f, int64_t size)
{
    p2c_open_binary(f, false, size, NULL);
}

void p2c_tp_rewrite(p2c_file *f, int64_t size)
{
    p2c_open_binary(f, true, size, NULL);
}

void p2c_tp_reset_coded(p2c_file *f, const p2c_codec *codec)
{
    p2c_open_binary(f, false, (int64_t)codec->file_size, codec);
}

void p2c_tp_rewrite_coded(p2c_file *f, const p2c_codec *codec)
{
    p2c_open_binary(f, true, (int64_t)codec->file_size, codec);
}

void p2c_tp_close(p2c_file *f)
{
    if (p2c_is_intercepted(f, P2C_CLOSING)) {
        return;
    }
    p2c_stream *s = p2c_open_stream(f);
    if (s && !p2c_state_of(s)) {
        /* The console stays open for the other files that share it. */
        if (!p2c_own_stream(f)->path) {
            p2c_stream_set_path(f->stream, "", 0);
        }
    } else if (s && !p2c_stream_close(s)) {
        p2c_set_io_result(101, s->path);
    }
}

void p2c_tp_flush(p2c_file *f)
{
    if (p2c_is_intercepted(f, P2C_FLUSHING)) {
        return;
    }
    p2c_stream *s = p2c_open_stream(f);
    if (s && s->mode == P2C_WRITING && !p2c_stream_flush(s == p2c_console_out ? &p2c_stdout : s)) {
        p2c_set_io_result(101, s->path);
    }
}

void p2c_set_text_buf(p2c_file *f, void *buffer, int32_t size)
{
    p2c_tp_state *state = f->stream ? p2c_state_of(f->stream) : NULL;
    if (state) {
        state->offered_buffer = buffer;
        state->offered_size = size > 0 ? (uint16_t)size : 128;
    }
}
