/* Erasing and renaming files, and directories. */

#include "files.h"
#include "os.h"
#include "path.h"

/* Finds the file that f names; false, with InOutRes set, if it has no name. */
static bool p2c_find_assigned(p2c_file *f, p2c_path path)
{
    const char *name = p2c_assigned_name(f);
    if (p2c_in_out_res == 0 && !name) {
        p2c_set_io_result(102, NULL);
    }
    return p2c_in_out_res == 0 && name && p2c_find_path(path, name);
}

void p2c_erase(p2c_file *f)
{
    p2c_path path;
    if (p2c_find_assigned(f, path) && !p2c_os_remove_file(path)) {
        p2c_set_path_error(path);
    }
}

/* DOS never renames over another file, and programs rely on that. */
void p2c_rename(p2c_file *f, const unsigned char *name)
{
    p2c_path from, to, text;
    p2c_os_entry entry;
    if (!p2c_find_assigned(f, from)) {
        return;
    }
    if (strcmp(from, p2c_find_str_path(to, name)) != 0 && p2c_os_stat(to, &entry) &&
        p2c_os_stat(from, &entry)) {
        p2c_set_io_result(5, to);
    } else if (rename(from, to) != 0) {
        p2c_set_path_error(from);
    } else {
        p2c_stream_set_path(f->stream, text, strlen(p2c_str_to_c(text, name)));
    }
}

static void p2c_act_on_directory(bool (*act)(const char *path), const unsigned char *name)
{
    p2c_path path;
    if (p2c_in_out_res == 0 && *p2c_find_str_path(path, name) && !act(path)) {
        int number = p2c_errno_number(5);
        p2c_set_io_result(number == 2 ? 3 : number, path);
    }
}

void p2c_ch_dir(const unsigned char *path)
{
    p2c_act_on_directory(p2c_os_change_directory, path);
}

void p2c_mk_dir(const unsigned char *path)
{
    p2c_act_on_directory(p2c_os_make_directory, path);
}

void p2c_rm_dir(const unsigned char *path)
{
    p2c_act_on_directory(p2c_os_remove_directory, path);
}

void p2c_get_dir(uint8_t drive, unsigned char *path, int capacity)
{
    char current[4096];
    (void)drive;
    if (!p2c_os_current_directory(current, sizeof current)) {
        strcpy(current, ".");
    }
    p2c_str_set(path, capacity, current, strlen(current));
}
