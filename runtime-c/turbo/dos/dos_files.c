/* The Dos unit's attributes and directory searches. */

#include "../files/listing.h"
#include "../files/place.h"
#include "../host/os.h"
#include "dos.h"

#include <errno.h>
#include <stdlib.h>

enum { P2C_READ_ONLY = 1, P2C_HIDDEN = 2, P2C_VOLUME = 8, P2C_DIRECTORY = 16, P2C_ARCHIVE = 32 };

enum { P2C_PATH_NOT_FOUND = 3, P2C_NO_MORE_FILES = 18 };

static uint8_t p2c_attributes(const char *name, const p2c_os_entry *entry)
{
    bool hidden = name[0] == '.' && strcmp(name, ".") != 0 && strcmp(name, "..") != 0;
    return (uint8_t)((entry->directory ? P2C_DIRECTORY : P2C_ARCHIVE) | (hidden ? P2C_HIDDEN : 0) |
                     (entry->read_only ? P2C_READ_ONLY : 0));
}

static void p2c_set_dos_error(const p2c_file *f, bool succeeded)
{
    const char *name = p2c_assigned_name(f);
    p2c_dos_error = (int16_t)(succeeded ? 0 : p2c_name_error(name ? name : ""));
}

/* A drive is a directory even before the host has a folder for it. */
static bool p2c_describe_name(const char *name, p2c_path path, p2c_os_entry *entry)
{
    if (p2c_os_stat(p2c_find_path(path, name), entry)) {
        return true;
    }
    int cause = errno;
    *entry = (p2c_os_entry){.directory = p2c_is_directory(name)};
    errno = cause;
    return entry->directory;
}

/* Finds the file that f names, and sets DosError. */
static bool p2c_describe_file(p2c_file *f, p2c_path path, p2c_os_entry *entry)
{
    const char *name = p2c_assigned_name(f);
    p2c_flush_files();
    p2c_set_dos_error(f, p2c_describe_name(name ? name : "", path, entry));
    return p2c_dos_error == 0;
}

/* Finds the place of the file that f names, with a copy if it was borrowed; false, with errno,
   if there is no such file. */
static bool p2c_find_changeable(p2c_file *f, p2c_place *place)
{
    p2c_loan loan;
    const char *name = p2c_assigned_name(f);
    p2c_flush_files();
    if (!p2c_locate(place, name ? name : "")) {
        return false;
    }
    if (place->exists || p2c_find_sure_loan(&loan, place)) {
        return place->exists || p2c_copy_to_place(place, loan.path);
    }
    errno = ENOENT;
    return false;
}

void p2c_get_ftime(p2c_file *f, int32_t *stamp)
{
    p2c_path path;
    p2c_os_entry entry;
    *stamp = p2c_describe_file(f, path, &entry) ? p2c_time_stamp(entry.time) : 0;
}

void p2c_set_ftime(p2c_file *f, int32_t stamp)
{
    p2c_place place;
    p2c_set_dos_error(f, p2c_find_changeable(f, &place) &&
                             p2c_os_set_time(place.own, p2c_stamp_seconds(stamp)));
}

void p2c_get_fattr(p2c_file *f, uint16_t *attributes)
{
    p2c_path path;
    p2c_os_entry entry;
    bool found = p2c_describe_file(f, path, &entry);
    *attributes = found ? p2c_attributes(path + p2c_directory_length(path), &entry) : 0;
}

void p2c_set_fattr(p2c_file *f, uint16_t attributes)
{
    p2c_place place;
    p2c_set_dos_error(f, p2c_find_changeable(f, &place) &&
                             p2c_os_set_read_only(place.own, attributes & P2C_READ_ONLY));
}

/* Wildcards as under DOS: any letter case, `?` for at most one character, and a name without an
   extension ends in an unseen dot. */
static bool p2c_matches(const char *pattern, const char *name)
{
    for (; *pattern; pattern++) {
        bool at_break = *name == '\0' || *name == '.';
        if (*pattern == '*') {
            while (!p2c_matches(pattern + strspn(pattern, "*"), name)) {
                if (*name++ == '\0') {
                    return false;
                }
            }
            return true;
        }
        if (*pattern == '?' ? !at_break : p2c_same_letters(pattern, name, 1)) {
            name++;
        } else if (*pattern != '?' && !(*pattern == '.' && *name == '\0')) {
            return false;
        }
    }
    return *name == '\0';
}

/* A search that has names left. Programs abandon searches without a word, so only those that
   were used last are kept; a SearchRec refers to one by its serial number. */
typedef struct p2c_search {
    struct p2c_search *older;
    uint32_t serial;
    uint16_t attributes;
    p2c_path directory, pattern; /* the first is expanded, so that ChDir does not move it */
    size_t count;
    char **names;
} p2c_search;

enum { P2C_MAX_SEARCHES = 256 };

static p2c_search *p2c_searches;

/* What a SearchRec keeps in Fill. */
typedef struct {
    uint32_t serial, next;
} p2c_search_place;

static void p2c_add_name(p2c_search *search, const char *name)
{
    if ((search->count & (search->count - 1)) == 0) {
        search->names = p2c_reallocate(search->names, (2 * search->count + 1) * sizeof name, NULL);
    }
    search->names[search->count++] = strcpy(p2c_reallocate(NULL, strlen(name) + 1, NULL), name);
}

static void p2c_add_match(const char *name, void *context)
{
    p2c_search *search = context;
    const char *pattern = search->pattern;
    size_t length = strlen(pattern);
    bool bare = length > 1 && pattern[length - 1] == '.' && pattern[length - 2] != '.';
    if (p2c_matches(pattern, name) && !(bare && strchr(name + strspn(name, "."), '.'))) {
        p2c_add_name(search, name);
    }
}

static int p2c_order_names(const void *left, const void *right)
{
    return strcmp(*(char *const *)left, *(char *const *)right);
}

static void p2c_drop_search(p2c_search **link)
{
    p2c_search *search = *link;
    *link = search->older;
    while (search->count > 0) {
        free(search->names[--search->count]);
    }
    free(search->names);
    free(search);
}

/* Makes the search of a SearchRec the first of the list; false if it has ended. */
static bool p2c_resume_search(const p2c_SearchRec *found, p2c_search_place *place)
{
    memcpy(place, found->Fill, sizeof *place);
    for (p2c_search **link = &p2c_searches, *search; (search = *link) != NULL;
         link = &search->older) {
        if (search->serial == place->serial) {
            *link = search->older;
            search->older = p2c_searches;
            p2c_searches = search;
            return true;
        }
    }
    return false;
}

static bool p2c_describe_entry(const char *directory, const char *name, p2c_os_entry *entry)
{
    char whole[2 * sizeof(p2c_path)];
    p2c_path path;
    snprintf(whole, sizeof whole, "%.255s/%.255s", directory, name);
    return p2c_is_on_drive(whole) ? p2c_describe_name(whole, path, entry)
                                  : p2c_os_stat(whole, entry);
}

/* Fills in `found`, if the name is still there and the search admits its attributes. */
static bool p2c_report_match(const p2c_search *search, const char *name, p2c_SearchRec *found)
{
    p2c_os_entry entry;
    if (search->attributes == P2C_VOLUME || !p2c_describe_entry(search->directory, name, &entry) ||
        p2c_attributes(name, &entry) & (P2C_DIRECTORY | P2C_HIDDEN) & ~search->attributes) {
        return false;
    }
    found->Attr = p2c_attributes(name, &entry);
    found->Time = p2c_time_stamp(entry.time);
    found->Size = entry.directory ? 0 : entry.size > INT32_MAX ? INT32_MAX : (int32_t)entry.size;
    p2c_str_from_pchar(found->Name, name);
    return true;
}

void p2c_find_next(p2c_SearchRec *search)
{
    p2c_search_place place;
    p2c_dos_error = P2C_NO_MORE_FILES;
    if (!p2c_resume_search(search, &place)) {
        return;
    }
    while (p2c_dos_error != 0 && place.next < p2c_searches->count) {
        if (p2c_report_match(p2c_searches, p2c_searches->names[place.next++], search)) {
            p2c_dos_error = 0;
        }
    }
    memcpy(search->Fill, &place, sizeof place);
    if (place.next >= p2c_searches->count) {
        p2c_drop_search(&p2c_searches);
    }
}

static p2c_search *p2c_new_search(uint16_t attributes)
{
    static uint32_t serial;
    p2c_search **link = &p2c_searches;
    for (int kept = 1; *link && kept < P2C_MAX_SEARCHES; kept++) {
        link = &(*link)->older;
    }
    if (*link) {
        p2c_drop_search(link);
    }
    p2c_search *search = p2c_reallocate(NULL, sizeof *search, NULL);
    *search = (p2c_search){p2c_searches, ++serial, attributes, "", "", 0, NULL};
    return p2c_searches = search;
}

/* Collects the names that match, and tells whether their directory exists. */
static bool p2c_collect_matches(p2c_search *search, const char *pattern)
{
    p2c_path directory, path;
    p2c_host_path(search->pattern, pattern + p2c_directory_length(pattern));
    if (p2c_is_on_drive(p2c_directory_of(directory, pattern))) {
        p2c_full_name(search->directory, directory);
    } else {
        p2c_expand_name(search->directory, directory, 255);
    }
    bool listed = p2c_list_directory(directory, p2c_add_match, search);
    /* Without wildcards, FindFirst is to find whatever Reset would. */
    if (search->count == 0 && *search->pattern && !strpbrk(search->pattern, "*?") &&
        p2c_os_exists(p2c_find_path(path, pattern))) {
        p2c_add_name(search, path + p2c_directory_length(path));
    }
    return listed || search->count > 0;
}

void p2c_find_first(const unsigned char *pattern, uint16_t attributes, p2c_SearchRec *search)
{
    p2c_search *fresh = p2c_new_search(attributes);
    p2c_path text;
    p2c_flush_files();
    bool listed = p2c_collect_matches(fresh, p2c_str_to_c(text, pattern));
    if (fresh->count > 1) {
        qsort(fresh->names, fresh->count, sizeof *fresh->names, p2c_order_names);
    }
    memcpy(search->Fill, &(p2c_search_place){fresh->serial, 0}, sizeof(p2c_search_place));
    p2c_find_next(search);
    if (!listed) {
        p2c_dos_error = P2C_PATH_NOT_FOUND;
    }
}

void p2c_find_close(p2c_SearchRec *search)
{
    p2c_search_place place;
    if (p2c_resume_search(search, &place)) {
        p2c_drop_search(&p2c_searches);
    }
}

/* Programs look for drives by their size, so of those beyond C: only the ones in use have any. */
static int32_t p2c_disk_space(uint8_t drive, bool total)
{
    p2c_place place;
    p2c_path name = ".";
    if (drive > 0) {
        strcpy(name, "?:\\");
        name[0] = (char)('A' + drive - 1);
    }
    if (drive > 26 || !p2c_locate(&place, name)) {
        return -1;
    }
    if (!place.exists && place.area == P2C_IN_STORE && drive <= 2) {
        p2c_root_path(place.own, "");
    }
    int64_t bytes = p2c_os_disk_space_at(place.own, total);
    return bytes > INT32_MAX ? INT32_MAX : (int32_t)bytes;
}

int32_t p2c_disk_free(uint8_t drive)
{
    return p2c_disk_space(drive, false);
}

int32_t p2c_disk_size(uint8_t drive)
{
    return p2c_disk_space(drive, true);
}
