/* The Dos unit's environment, and other programs. */

#include "../files/place.h"
#include "../host/os.h"
#include "dos.h"

#include <errno.h>
#include <stdlib.h>

static uint16_t p2c_child_status;
static bool p2c_cbreak = true;
static bool p2c_verify;

unsigned char *p2c_get_env(unsigned char *result, const unsigned char *name)
{
    p2c_path wanted;
    size_t length = strlen(p2c_str_to_c(wanted, name));
    const char *value = NULL;
    for (char **entry = p2c_os_environment(); *entry; entry++) {
        if (p2c_same_letters(*entry, wanted, length) && (*entry)[length] == '=' &&
            (!value || strncmp(*entry, wanted, length) == 0)) {
            value = *entry + length + 1;
        }
    }
    return p2c_str_from_pchar(result, value ? value : getenv(wanted));
}

int16_t p2c_env_count(void)
{
    int16_t count = 0;
    while (count < INT16_MAX && p2c_os_environment()[count]) {
        count++;
    }
    return count;
}

unsigned char *p2c_env_str(unsigned char *result, int16_t index)
{
    bool exists = index >= 1 && index <= p2c_env_count();
    return p2c_str_from_pchar(result, exists ? p2c_os_environment()[index - 1] : NULL);
}

/* Cuts a command line into words, at blanks outside double quotes, and ends them with NULL. */
static void p2c_split_words(char *line, char **words)
{
    while (*(line += strspn(line, " \t")) != '\0') {
        char *to = *words++ = line;
        for (bool quoted = false; *line && (quoted || (*line != ' ' && *line != '\t')); line++) {
            if (*line == '"') {
                quoted = !quoted;
            } else {
                *to++ = *line;
            }
        }
        line += *line != '\0';
        *to = '\0';
    }
    *words = NULL;
}

/* DosError, from errno, for a program that did not start. */
static int p2c_exec_error(const char *name)
{
    enum { not_enough_memory = 8, invalid_format = 11 };
    if (errno == ENOMEM || errno == EAGAIN) {
        return not_enough_memory;
    }
    p2c_path path;
    p2c_os_entry entry;
    int cause = errno, number = p2c_name_error(name);
    if (!p2c_os_stat(p2c_find_path(path, name), &entry)) {
        return number;
    }
    /* The file is there, so what was not found or not understood is something inside it. */
    return entry.directory ? 5 : number == 2 || cause == ENOEXEC ? invalid_format : number;
}

void p2c_exec(const unsigned char *path, const unsigned char *arguments)
{
    p2c_path name, program, line;
    char *words[sizeof line / 2 + 2] = {p2c_find_path(program, p2c_str_to_c(name, path))};
    p2c_split_words(p2c_str_to_c(line, arguments), words + 1);
    p2c_flush_all(true);
    p2c_export_drives();
    p2c_os_restore_keyboard();
    int status = p2c_os_run(words);
    p2c_dos_error = (int16_t)(status < 0 ? p2c_exec_error(name) : 0);
    p2c_child_status = (uint16_t)(status < 0 ? 0 : status);
}

uint16_t p2c_dos_exit_code(void)
{
    return p2c_child_status;
}

uint16_t p2c_dos_version(void)
{
    return 22 << 8 | 6;
}

void p2c_swap_vectors(void)
{
}

void p2c_get_cbreak(bool *enabled)
{
    *enabled = p2c_cbreak;
}

void p2c_set_cbreak(bool enabled)
{
    p2c_cbreak = enabled;
}

void p2c_get_verify(bool *enabled)
{
    *enabled = p2c_verify;
}

void p2c_set_verify(bool enabled)
{
    p2c_verify = enabled;
}
