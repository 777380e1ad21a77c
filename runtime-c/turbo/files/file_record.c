#include "file_record.h"

#include "../memory/far.h"
#include "../system/system.h"
#include "text_read.h"
#include "text_write.h"

enum { P2C_FM_CLOSED = 0xD7B0, P2C_FM_INPUT, P2C_FM_OUTPUT, P2C_FM_IN_OUT };

/* What comes before UserData. A FileRec has its RecSize in `size`, and uses none of the rest. */
typedef struct {
    uint16_t handle, mode, size, reserved, position, end;
    p2c_far buffer, open, in_out, flush, close;
} p2c_record_head;

typedef struct p2c_record {
    p2c_record_head head;
    unsigned char user_data[16], name[80], buffer[128];

    p2c_record_head told; /* the head, as the file last gave it */
    p2c_file *owner;
    p2c_stream *driven; /* leads to the driver, and is the owner's stream while that is in use */
    p2c_file plain;     /* meanwhile, what the owner was */
    bool is_text, is_passing;
    struct p2c_record *next;
} p2c_record;

typedef int16_t (*p2c_driver_function)(void *record);

static p2c_record *p2c_records;

/* The program reaches the head under its own types, so it is copied whole. */
static p2c_record_head p2c_head_of(const p2c_record *r)
{
    p2c_record_head head;
    memcpy(&head, &r->head, sizeof head);
    return head;
}

static p2c_record *p2c_record_of(const void *file)
{
    p2c_record *r = p2c_records;
    while (r && (const void *)r->owner != file && (const void *)r != file) {
        r = r->next;
    }
    return r;
}

static bool p2c_is_driven(const p2c_record *r)
{
    return r->driven && r->owner->stream == r->driven;
}

/* The functions of an ordinary file, which a driver may call in turn. */

/* Does something to the file that is below the driver, and gives IOResult. */
static int16_t p2c_pass_down(p2c_record *r, void (*action)(p2c_file *))
{
    int16_t pending = p2c_io_result();
    *r->owner = r->plain;
    r->is_passing = true;
    action(r->owner);
    r->is_passing = false;
    r->plain = *r->owner;
    r->owner->stream = r->driven;
    int16_t result = p2c_io_result();
    p2c_in_out_res = pending;
    return result;
}

static int16_t p2c_plain_open(void *record)
{
    p2c_record *r = record;
    uint16_t mode = r->head.mode;
    r->head.mode = mode == P2C_FM_IN_OUT ? P2C_FM_OUTPUT : mode;
    return p2c_pass_down(r, mode == P2C_FM_INPUT    ? p2c_reset_text
                            : mode == P2C_FM_OUTPUT ? p2c_rewrite_text
                                                    : p2c_append_text);
}

static void p2c_transfer_buffer(p2c_file *f)
{
    p2c_record *r = p2c_record_of(f);
    unsigned char *buffer = p2c_reach(r->head.buffer, NULL);
    if (r->head.mode == P2C_FM_INPUT) {
        p2c_stream *s = p2c_open_stream(f);
        size_t ready = s && p2c_fill_text(s) ? (size_t)(s->read_end - s->next) : 0;
        r->head.end = (uint16_t)(ready < r->head.size ? ready : r->head.size);
        if (ready > 0) {
            p2c_stream_read(s, buffer, r->head.end);
        }
    } else {
        for (uint16_t i = 0; i < r->head.position; i++) {
            if (buffer[i] != '\r' || (i + 1 < r->head.position && buffer[i + 1] != '\n')) {
                p2c_tp_write_char(f, buffer[i]);
            }
        }
    }
    r->head.position = 0;
}

static int16_t p2c_plain_in_out(void *record)
{
    return p2c_pass_down(record, p2c_transfer_buffer);
}

static int16_t p2c_plain_close(void *record)
{
    return p2c_pass_down(record, p2c_tp_close);
}

static p2c_far p2c_far_code(p2c_driver_function function)
{
    return p2c_far_of((void *)(uintptr_t)function);
}

/* Following an ordinary file */

static uint16_t p2c_handle_of(const p2c_stream *s)
{
    uint16_t handle = 5; /* DOS keeps those below for its devices */
    if (!s || s->mode == P2C_CLOSED || !p2c_state_of(s)) {
        return s && s->mode == P2C_WRITING;
    }
    for (const p2c_stream *older = s->older; older; older = older->older) {
        handle = (uint16_t)(handle + (p2c_state_of(older) != NULL));
    }
    return handle;
}

static p2c_record_head p2c_describe(p2c_record *r)
{
    const p2c_stream *s = r->owner->stream;
    const p2c_tp_state *state = s ? p2c_state_of(s) : NULL;
    bool is_open = s && s->mode != P2C_CLOSED;
    p2c_record_head head = {.handle = p2c_handle_of(s), .mode = s ? P2C_FM_CLOSED : 0};
    if (is_open && state && state->record_size > 0) {
        head.mode = P2C_FM_IN_OUT;
        head.size = (uint16_t)state->record_size;
    } else if (s && (r->is_text || is_open)) {
        bool is_offered = state && state->offered_buffer;
        head.size = is_offered ? state->offered_size : sizeof r->buffer;
        head.buffer = p2c_far_of(is_offered ? state->offered_buffer : r->buffer);
        head.open = p2c_far_code(p2c_plain_open);
        if (is_open) {
            head.mode = s->mode == P2C_READING ? P2C_FM_INPUT : P2C_FM_OUTPUT;
            head.in_out = p2c_far_code(p2c_plain_in_out);
            head.flush = s->mode == P2C_WRITING && !state ? head.in_out : 0;
            head.close = p2c_far_code(p2c_plain_close);
        }
    }
    return head;
}

static void p2c_describe_anew(p2c_record *r, p2c_record_head head)
{
    const char *name = p2c_assigned_name(r->owner);
    r->head = r->told = head;
    memset(r->name, 0, sizeof r->name);
    for (size_t i = 0; name && name[i] && i < sizeof r->name - 1; i++) {
        r->name[i] = (unsigned char)name[i];
    }
}

static bool p2c_has_own_functions(const p2c_record *r)
{
    p2c_record_head head = p2c_head_of(r);
    return r->is_text && (head.open != r->told.open || head.in_out != r->told.in_out ||
                          head.flush != r->told.flush || head.close != r->told.close);
}

/* The file would not follow such a change. */
static void p2c_refuse_changes(const p2c_record *r)
{
    p2c_record_head head = p2c_head_of(r);
    bool is_open = r->told.mode > P2C_FM_CLOSED;
    if (is_open && !p2c_has_own_functions(r) &&
        (head.handle != r->told.handle || head.mode != r->told.mode || head.size != r->told.size ||
         head.position != r->told.position || head.end != r->told.end)) {
        p2c_fail(103, NULL, "the program has changed the inside of an open file that has no driver");
    }
}

/* Driving */

static void p2c_call_driver(p2c_record *r, p2c_far function)
{
    if (function != 0 && p2c_in_out_res == 0) {
        int16_t result = ((p2c_driver_function)(uintptr_t)p2c_reach(function, NULL))(r);
        if (result != 0) {
            p2c_set_io_result(result, NULL);
        }
    }
}

static void p2c_put_to_driver(p2c_record *r, unsigned char c)
{
    p2c_record_head head = p2c_head_of(r);
    if (head.position < head.size) {
        ((unsigned char *)p2c_reach(head.buffer, NULL))[head.position++] = c;
        r->head = head;
    }
    if (head.position >= head.size) {
        p2c_call_driver(r, head.in_out);
    }
}

/* A driver gets DOS's line ends. */
static bool p2c_write_to_driver(p2c_stream *s, const void *bytes, size_t count)
{
    const unsigned char *letters = bytes;
    for (size_t i = 0; i < count && p2c_in_out_res == 0; i++) {
        if (letters[i] == '\n' && s->letter != '\r') {
            p2c_put_to_driver(s->state, '\r');
        }
        s->letter = letters[i];
        p2c_put_to_driver(s->state, letters[i]);
    }
    return true;
}

static size_t p2c_read_from_driver(p2c_stream *s, void *bytes, size_t count)
{
    p2c_record *r = s->state;
    p2c_record_head head = p2c_head_of(r);
    if (head.position >= head.end) {
        p2c_call_driver(r, head.in_out);
        head = p2c_head_of(r);
    }
    size_t ready = head.position < head.end ? (size_t)(head.end - head.position) : 0;
    count = ready < count ? ready : count;
    if (count > 0) {
        memcpy(bytes, (unsigned char *)p2c_reach(head.buffer, NULL) + head.position, count);
    }
    r->head.position = (uint16_t)(head.position + count);
    return count;
}

/* Gives the owner the stream that leads to the driver, in the mode that the record has. */
static void p2c_attach_driver(p2c_record *r)
{
    uint16_t mode = p2c_head_of(r).mode;
    if (!p2c_is_driven(r)) {
        r->plain = *r->owner;
    }
    if (!r->driven) {
        r->driven = p2c_stream_create(r->owner, P2C_BUFFER_SIZE);
        r->driven->state = r;
        r->driven->write = p2c_write_to_driver;
        r->driven->read = p2c_read_from_driver;
    }
    r->owner->stream = r->driven;
    p2c_stream_set_mode(r->driven, mode == P2C_FM_INPUT    ? P2C_READING
                                   : mode == P2C_FM_OUTPUT ? P2C_WRITING
                                                           : P2C_CLOSED);
    r->driven->write_end = r->driven->buffer; /* the record's buffer is the only one */
}

static void p2c_close_driver(p2c_record *r)
{
    if (r->driven->mode == P2C_WRITING) {
        p2c_call_driver(r, p2c_head_of(r).in_out);
    }
    p2c_call_driver(r, p2c_head_of(r).close);
    r->head.mode = P2C_FM_CLOSED;
    p2c_attach_driver(r);
}

static void p2c_open_driver(p2c_record *r, uint16_t mode)
{
    p2c_attach_driver(r);
    if (r->driven->mode != P2C_CLOSED) {
        p2c_close_driver(r);
    }
    r->head.mode = mode;
    r->head.position = r->head.end = 0;
    p2c_call_driver(r, p2c_head_of(r).open);
    if (p2c_in_out_res != 0) {
        r->head.mode = P2C_FM_CLOSED;
    }
    p2c_attach_driver(r);
}

void p2c_heed_record(p2c_file *f)
{
    p2c_record *r = p2c_record_of(f);
    if (r && !p2c_is_driven(r)) {
        p2c_refuse_changes(r);
        if (p2c_has_own_functions(r)) {
            p2c_attach_driver(r);
        }
    }
}

void p2c_flush_record(p2c_file *f)
{
    p2c_record *r = p2c_record_of(f);
    if (r && p2c_is_driven(r) && r->driven->mode == P2C_WRITING) {
        p2c_call_driver(r, p2c_head_of(r).flush);
    }
}

static bool p2c_intercept(p2c_file *f, p2c_file_event event)
{
    p2c_record *r = p2c_record_of(f);
    if (!r || r->is_passing) {
        return false;
    }
    if (event == P2C_ASSIGNING) {
        memset(r, 0, offsetof(p2c_record, owner));
        return false;
    }
    p2c_heed_record(f);
    if (!p2c_is_driven(r) || p2c_in_out_res != 0) {
        return false;
    }
    if (event < P2C_FLUSHING) {
        p2c_open_driver(r, event == P2C_RESETTING   ? P2C_FM_INPUT
                           : event == P2C_REWRITING ? P2C_FM_OUTPUT
                                                    : P2C_FM_IN_OUT);
    } else if (r->driven->mode == P2C_CLOSED) {
        p2c_set_io_result(103, NULL);
    } else if (event == P2C_CLOSING) {
        p2c_close_driver(r);
    } else if (r->driven->mode == P2C_WRITING) {
        p2c_call_driver(r, p2c_head_of(r).in_out);
    }
    return true;
}

static void (*p2c_before_records)(void);

/* Turbo Pascal closes Output after the last exit procedure. */
static void p2c_finish_records(void)
{
    p2c_record *r = p2c_record_of(&output);
    if (r && p2c_is_driven(r) && r->driven->mode == P2C_WRITING) {
        p2c_in_out_res = 0;
        p2c_call_driver(r, p2c_head_of(r).in_out);
    }
    if (p2c_before_records) {
        p2c_before_records();
    }
}

void *p2c_file_record(const void *file, bool is_text)
{
    p2c_record *r = p2c_record_of(file);
    if (!p2c_records) {
        p2c_file_interceptor = p2c_intercept;
        p2c_before_records = p2c_last_exit_proc;
        p2c_last_exit_proc = p2c_finish_records;
    }
    if (!r) {
        r = memset(p2c_reallocate(NULL, sizeof *r, NULL), 0, sizeof *r);
        r->owner = (p2c_file *)file;
        r->next = p2c_records;
        p2c_records = r;
    }
    r->is_text = r->is_text || is_text;
    if (!p2c_is_driven(r) && !p2c_has_own_functions(r)) {
        p2c_record_head head = p2c_describe(r);
        if (memcmp(&head, &r->told, sizeof head) != 0) {
            p2c_describe_anew(r, head);
        }
    }
    return r;
}
