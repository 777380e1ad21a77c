/* Copying a borrowed file to the place of the name that is about to change it. */

#include "../stream.h"
#include "os.h"
#include "place.h"

#include <errno.h>
#include <stdlib.h>
#include <time.h>

/* A copy that nothing has been written to, for as long as it has this time stamp. */
typedef struct p2c_trial {
    struct p2c_trial *older;
    int64_t time;
    int folders_made;
    p2c_long_path path;
} p2c_trial;

static p2c_trial *p2c_trials;

bool p2c_copy_to_place(const p2c_place *place, const p2c_loan *loan)
{
    p2c_os_entry entry;
    char partial[sizeof(p2c_path) + sizeof ".p2c-partial"];
    snprintf(partial, sizeof partial, "%s.p2c-partial", place->own);
    p2c_make_way(place);
    if (p2c_os_stat(loan->path, &entry) && p2c_os_copy_file(loan->path, partial)) {
        p2c_os_set_time(partial, entry.time);
        if (rename(partial, place->own) == 0) {
            return true;
        }
    }
    int cause = errno;
    p2c_os_remove_file(partial);
    errno = cause;
    return false;
}

static void p2c_drop_trial(p2c_trial **link)
{
    p2c_trial *trial = *link;
    *link = trial->older;
    free(trial);
}

static void p2c_remove_unchanged_copies(void)
{
    p2c_flush_all(false);
    for (; p2c_trials; p2c_drop_trial(&p2c_trials)) {
        p2c_os_entry entry;
        char *path = p2c_trials->path;
        bool removed = p2c_os_stat(path, &entry) && entry.time == p2c_trials->time &&
                       p2c_os_remove_file(path);
        for (int left = p2c_trials->folders_made; removed && left > 0; left--) {
            path[p2c_directory_length(path) - 1] = '\0';
            removed = p2c_os_remove_directory(path);
        }
    }
}

bool p2c_copy_on_trial(const p2c_place *place, const p2c_loan *loan)
{
    static bool will_tidy;
    p2c_os_entry entry;
    int folders_made = p2c_make_way(place);
    if (!p2c_copy_to_place(place, loan) || !p2c_os_stat(place->own, &entry)) {
        return false;
    }
    /* A write must change the time stamp, which some file systems count in steps of two seconds. */
    int64_t past = (int64_t)time(NULL) - 4;
    p2c_trial *trial = p2c_reallocate(NULL, sizeof *trial, NULL);
    *trial = (p2c_trial){p2c_trials, entry.time < past ? entry.time : past, folders_made, ""};
    p2c_trials = trial;
    will_tidy = will_tidy || atexit(p2c_remove_unchanged_copies) == 0;
    if (!p2c_os_set_time(place->own, trial->time) || !p2c_absolute_path(trial->path, place->own)) {
        p2c_drop_trial(&p2c_trials);
    }
    return true;
}

void p2c_keep_copies(const p2c_place *place)
{
    p2c_long_path path;
    bool is_one = p2c_trials && place && p2c_absolute_path(path, place->own);
    for (p2c_trial **link = &p2c_trials; *link;) {
        if (!is_one || strcmp((*link)->path, path) == 0) {
            p2c_drop_trial(link);
        } else {
            if (place->area == P2C_IN_STORE) {
                (*link)->folders_made = 0; /* this place may count on them too */
            }
            link = &(*link)->older;
        }
    }
}
