#include "listing.h"

#include "../host/os.h"
#include "place.h"
#include "spelling.h"

typedef struct {
    const p2c_place *directory;
    const char *folder; /* one of the host's in which the directory's files may lie */
    void (*visit)(const char *name, void *context);
    void *context;
} p2c_listing;

/* Passes on a name of the folder if it leads there, and so each name only once. A program that
   empties C:\ must not find the other drives in it. */
static void p2c_offer_name(const char *name, void *context)
{
    const p2c_listing *listing = context;
    bool is_own = strcmp(listing->folder, listing->directory->own) == 0;
    p2c_path full, path;
    p2c_place place;
    p2c_loan loan;
    if (strcmp(name, P2C_STORE) == 0) {
        return;
    }
    if (strcmp(name, ".") == 0 || strcmp(name, "..") == 0) {
        bool is_root = listing->directory->area != P2C_PLAIN &&
                       strlen(listing->directory->full) == P2C_ROOT_LENGTH;
        if (!is_root && (is_own || !listing->directory->exists)) {
            listing->visit(name, listing->context);
        }
    } else if (!p2c_is_default_place(listing->directory)) {
        listing->visit(name, listing->context);
    } else if (p2c_join_path(full, listing->directory->full, name) && p2c_locate(&place, full) &&
               p2c_join_path(path, strcmp(listing->folder, ".") ? listing->folder : "", name)) {
        place.is_relative = listing->directory->is_relative;
        if (place.exists ? strcmp(place.own, path) == 0
                         : p2c_find_loan(&loan, &place) && strcmp(loan.path, path) == 0 &&
                               !p2c_was_created(path)) {
            listing->visit(name, listing->context);
        }
    }
}

bool p2c_list_directory(const char *name, void (*visit)(const char *name, void *context),
                        void *context)
{
    p2c_place place;
    p2c_loan loan;
    p2c_path stored;
    if (!p2c_locate(&place, name)) {
        return false;
    }
    p2c_listing listing = {&place, place.own, visit, context};
    bool listed = p2c_os_list(place.own, p2c_offer_name, &listing);
    if (place.area == P2C_IN_ROOT && p2c_stored_path(stored, place.full) && p2c_respell(stored)) {
        listing.folder = stored;
        p2c_os_list(stored, p2c_offer_name, &listing);
    }
    /* C:\ is not to show the files of whichever directory is current. */
    bool may_borrow = place.area == P2C_IN_STORE ||
                      (place.area == P2C_IN_ROOT && !p2c_is_mount_point(place.full));
    if (may_borrow && p2c_find_loan(&loan, &place)) {
        listing.folder = loan.path;
        listed |= p2c_os_list(loan.path, p2c_offer_name, &listing);
    }
    return listed || (p2c_is_default_place(&place) && p2c_is_mount_point(place.full));
}

void p2c_use_backslashes(char *name)
{
    while ((name = strchr(name, '/')) != NULL) {
        *name = '\\';
    }
}

/* Whether the host's path for a place means all that its name does. */
static bool p2c_is_path_enough(const p2c_place *place)
{
    p2c_loan loan;
    if (place->area == P2C_IN_ROOT) {
        return p2c_is_mount_point(place->full) || !p2c_find_loan(&loan, place);
    }
    return place->area == P2C_PLAIN ||
           (place->area == P2C_MAPPED && (place->full[0] == 'C' || p2c_has_drive(place->own)));
}

/* In capitals, as under DOS, so that two names of one file compare equal. */
static void p2c_spell_for_dos(p2c_path name, const char *full)
{
    for (size_t i = 0, length = strlen(full); i <= length; i++) {
        name[i] = (char)p2c_up_case((unsigned char)full[i]);
    }
    p2c_use_backslashes(name);
}

void p2c_expand_name(p2c_path expanded, const char *name, size_t longest)
{
    p2c_place place;
    p2c_long_path absolute;
    bool located = p2c_locate(&place, name);
    bool has_path = located && p2c_is_path_enough(&place) && p2c_absolute_path(absolute, place.own);
    bool has_full_name = located;
    if (located && place.area == P2C_PLAIN) {
        has_full_name = p2c_full_name_of_path(place.full, place.own) && !p2c_is_mapped(place.full);
    }
    if (has_full_name && (!has_path || strlen(absolute) > longest)) {
        p2c_spell_for_dos(expanded, place.full);
    } else if (!has_path || !p2c_join_path(expanded, "", absolute)) {
        p2c_join_path(expanded, "", name);
    }
}
