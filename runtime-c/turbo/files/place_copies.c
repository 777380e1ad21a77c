/* Copying a borrowed file to the place of the name that is about to change it. */

#include "../../files/backing.h"
#include "../host/os.h"
#include "files.h"
#include "place.h"
#include "spelling.h"

#include <errno.h>
#include <stdlib.h>

static bool p2c_borrows_for(const p2c_stream *s, const p2c_place *place)
{
    const p2c_tp_state *state = s->backing ? p2c_state_of(s) : NULL;
    const p2c_seen_loan *loan = state ? state->loan : NULL;
    return loan && p2c_same_dos_name(loan->borrower, place->full);
}

bool p2c_is_open_on_loan(const p2c_place *place)
{
    const p2c_stream *s = p2c_streams;
    while (s && !p2c_borrows_for(s, place)) {
        s = s->older;
    }
    return s != NULL;
}

/* The stream keeps its position and what it has read ahead. It has nothing waiting to be written. */
static bool p2c_move_stream(p2c_stream *s, const p2c_place *place)
{
    p2c_tp_state *state = s->state;
    FILE *file = p2c_open_file(place->own, state->writable ? "r+b" : "rb");
    if (!file) {
        return false;
    }
    setvbuf(file, NULL, _IONBF, 0);
    FILE *borrowed = s->file;
    p2c_backing *former = s->backing;
    s->file = file;
    p2c_back_stream(s, state->record_size, true);
    s->backing->offset = former->offset;
    free(former);
    fclose(borrowed);
    state->loan = NULL;
    return true;
}

void p2c_move_open_files(const p2c_place *place)
{
    for (p2c_stream *s = p2c_streams; s; s = s->older) {
        if (p2c_borrows_for(s, place)) {
            p2c_move_stream(s, place);
        }
    }
}

bool p2c_copy_to_place(const p2c_place *place, const char *lender)
{
    p2c_os_entry entry;
    char partial[sizeof(p2c_path) + sizeof ".p2c-partial"];
    snprintf(partial, sizeof partial, "%s.p2c-partial", place->own);
    p2c_flush_files(); /* the lender may be open under its own name */
    p2c_make_way(place);
    if (p2c_os_stat(lender, &entry) && p2c_os_copy_file(lender, partial)) {
        p2c_os_set_time(partial, entry.time);
        if (rename(partial, place->own) == 0) {
            p2c_move_open_files(place);
            return true;
        }
    }
    int cause = errno;
    p2c_os_remove_file(partial);
    errno = cause;
    return false;
}

bool p2c_take_over(p2c_stream *s)
{
    const p2c_tp_state *state = s->state;
    const p2c_seen_loan *loan = state->loan;
    p2c_place place;
    if (!p2c_locate(&place, loan->borrower)) {
        return false;
    }
    if (place.exists) {
        p2c_move_open_files(&place); /* another program has made the copy */
    } else if (!p2c_copy_to_place(&place, loan->lender)) {
        return false;
    }
    return !state->loan || p2c_move_stream(s, &place);
}
