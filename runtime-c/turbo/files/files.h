/* Naming, opening and closing files of every kind, and directories. Failures set InOutRes.

   Assign is safe on a file variable that holds garbage; all else needs it zeroed or assigned. */

#ifndef P2C_TURBO_FILES_H
#define P2C_TURBO_FILES_H

#include "../../files/file.h"
#include "../strings/str.h"
#include "../system/io_result.h"

/* What Turbo Pascal's library keeps in a stream's `state`. */
typedef struct {
    size_t record_size; /* in the file; 0 for text */
    const p2c_codec *codec;
    bool readable, writable;
    const struct p2c_seen_loan *loan; /* while the open file is one that its name borrows */
    int64_t offset; /* of the next byte that a device will read or write */
    /* UCSD's f^: whether Seek came last, and the position after the component that it holds. */
    bool sought;
    int32_t window_end;
    size_t window_size;
    void *window;
    void *offered_buffer; /* by SetTextBuf, for TextRec to show */
    uint16_t offered_size;
} p2c_tp_state;

/* Where the device CON leads: the standard streams, or Crt's. */
extern p2c_stream *p2c_console_in;
extern p2c_stream *p2c_console_out;

typedef enum {
    P2C_ASSIGNING, P2C_RESETTING, P2C_REWRITING, P2C_APPENDING, P2C_FLUSHING, P2C_CLOSING
} p2c_file_event;

/* If set, it hears of these first, and gives whether a text device driver has done the work. */
extern bool (*p2c_file_interceptor)(p2c_file *f, p2c_file_event event);

/* FileMode */
extern uint8_t p2c_file_mode;

/* Assign */
void p2c_assign(p2c_file *f, const unsigned char *name);

/* Reset of a text file. */
void p2c_reset_text(p2c_file *f);

/* Rewrite of a text file. */
void p2c_rewrite_text(p2c_file *f);

/* Append */
void p2c_append_text(p2c_file *f);

/* Reset of a typed file whose components are stored as they are in memory, or of an untyped
   file, whose usual record size is 128. */
void p2c_tp_reset(p2c_file *f, int64_t size);

/* Rewrite of the same. */
void p2c_tp_rewrite(p2c_file *f, int64_t size);

/* Reset of a typed file whose components go through a codec, which must outlive it. */
void p2c_tp_reset_coded(p2c_file *f, const p2c_codec *codec);

/* Rewrite of the same. */
void p2c_tp_rewrite_coded(p2c_file *f, const p2c_codec *codec);

/* Close */
void p2c_tp_close(p2c_file *f);

/* Flush */
void p2c_tp_flush(p2c_file *f);

/* SetTextBuf. Every file has a large buffer already, so the offer is declined. */
void p2c_set_text_buf(p2c_file *f, void *buffer, int32_t size);

/* Erase and Rename. What waits for other files is written first, and if that fails, so do they. */
void p2c_tp_erase(p2c_file *f);
void p2c_tp_rename(p2c_file *f, const unsigned char *name);

/* The same, with no thought for other files. */
void p2c_erase(p2c_file *f);
void p2c_rename(p2c_file *f, const unsigned char *name);

/* ChDir */
void p2c_ch_dir(const unsigned char *path);

/* MkDir */
void p2c_mk_dir(const unsigned char *path);

/* RmDir */
void p2c_rm_dir(const unsigned char *path);

/* GetDir. Drive 0 is the current one, 1 is A:. */
void p2c_get_dir(uint8_t drive, unsigned char *path, int capacity);

/* The stream that belongs to f, which is made if there is none, without a name. */
p2c_stream *p2c_own_stream(p2c_file *f);

typedef enum { P2C_TO_RESET, P2C_TO_APPEND, P2C_TO_REWRITE } p2c_purpose;

/* Opens the file that the name of a closed stream leads to, for the access that its state asks
   for; false, with errno, if it cannot. */
bool p2c_open_name(p2c_stream *s, p2c_purpose purpose, p2c_mode mode);

/* The stream of an open file; NULL, with InOutRes set, if it is closed or an error is pending. */
p2c_stream *p2c_open_stream(p2c_file *f);

/* The state of a stream that Assign made; NULL for any other. */
p2c_tp_state *p2c_state_of(const p2c_stream *s);

/* Writes to a stream through its buffer; false, with errno, if it cannot. */
static inline bool p2c_put_bytes(p2c_stream *s, const void *bytes, size_t count)
{
    if (s->write_end - s->next <= (ptrdiff_t)count) {
        return p2c_stream_write(s, bytes, count);
    }
    p2c_commit(s, (unsigned char *)memmove(s->next, bytes, count) + count);
    return true;
}

/* Hands all named files' data to the system. DOS had it at once, so programs look for it there. */
void p2c_flush_files(void);

/* Sets InOutRes from errno, telling a missing directory from a missing file. */
void p2c_set_path_error(const char *path);

/* The name that Assign gave to f, or NULL. */
const char *p2c_assigned_name(const p2c_file *f);

#endif
