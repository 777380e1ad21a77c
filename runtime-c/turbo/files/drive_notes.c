#include "drive_notes.h"

#include "../host/os.h"
#include "spelling.h"

static const char *const p2c_note_words[] = {"erased ", "made ", "apart "};

static FILE *p2c_open_notes(const char *how)
{
    p2c_path path;
    return p2c_root_path(path, P2C_STORE "/names.txt") ? fopen(path, how) : NULL;
}

/* Whether a full name is `noted`, or lies in a folder of that name. */
static bool p2c_note_covers(const char *noted, const char *full)
{
    size_t length = strlen(noted);
    return p2c_same_dos_name(noted, full) ||
           (p2c_same_letters(noted, full, length) && full[length] == '/');
}

bool p2c_is_noted(p2c_note note, const char *full)
{
    FILE *notes = p2c_open_notes("r");
    if (!notes) {
        return false;
    }
    char line[2 * sizeof(p2c_path)];
    size_t start = strlen(p2c_note_words[note]);
    bool found = false;
    while (!found && fgets(line, sizeof line, notes)) {
        line[strcspn(line, "\r\n")] = '\0';
        found = strncmp(line, p2c_note_words[note], start) == 0 &&
                p2c_note_covers(line + start, full);
    }
    fclose(notes);
    return found;
}

bool p2c_take_note(p2c_note note, const char *full)
{
    p2c_path store;
    if (p2c_is_noted(note, full)) {
        return true;
    }
    if (p2c_root_path(store, P2C_STORE)) {
        p2c_os_make_directory(store);
    }
    FILE *notes = p2c_open_notes("a");
    bool written = notes && fprintf(notes, "%s%s\n", p2c_note_words[note], full) > 0;
    return notes && fclose(notes) == 0 && written;
}
