/* What only the Dos unit needs of POSIX and Windows. */

#if !defined _POSIX_C_SOURCE && !defined _WIN32
#define _POSIX_C_SOURCE 200809L
#endif

#ifndef _FILE_OFFSET_BITS
#define _FILE_OFFSET_BITS 64
#endif

#include "os.h"

#include <errno.h>
#include <string.h>
#include <time.h>

#if defined P2C_POSIX
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/wait.h>
#elif defined P2C_WINDOWS
#include <process.h>
#include <stdlib.h>
#include <sys/utime.h>
#endif

bool p2c_os_set_time(const char *path, int64_t seconds)
{
#if defined P2C_POSIX
    struct timespec moments[2] = {{(time_t)seconds, 0}, {(time_t)seconds, 0}};
    return utimensat(AT_FDCWD, path, moments, 0) == 0;
#elif defined P2C_WINDOWS
    struct _utimbuf moments = {(time_t)seconds, (time_t)seconds};
    return _utime(path, &moments) == 0;
#else
    (void)path, (void)seconds;
    errno = EDOM;
    return false;
#endif
}

int64_t p2c_os_disk_space(bool total)
{
    return p2c_os_disk_space_at(".", total);
}

int64_t p2c_os_disk_space_at(const char *directory, bool total)
{
#if defined P2C_POSIX
    struct statvfs disk;
    if (statvfs(directory, &disk) != 0) {
        return errno == EOVERFLOW ? INT64_MAX : -1;
    }
    return (int64_t)(total ? disk.f_blocks : disk.f_bavail) * (int64_t)disk.f_frsize;
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall GetDiskFreeSpaceExA(const char *, void *, void *, void *);
    int64_t available, size;
    return !GetDiskFreeSpaceExA(directory, &available, &size, NULL) ? -1 : total ? size : available;
#else
    (void)directory, (void)total;
    return -1;
#endif
}

char **p2c_os_environment(void)
{
    static char *none[1];
#if defined P2C_POSIX
    extern char **environ;
    return environ ? environ : none;
#elif defined P2C_WINDOWS
    return _environ ? _environ : none;
#else
    return none;
#endif
}

bool p2c_os_set_variable(const char *name, const char *value)
{
#if defined P2C_POSIX
    return setenv(name, value, 1) == 0;
#elif defined P2C_WINDOWS
    return _putenv_s(name, value) == 0;
#else
    (void)name, (void)value;
    errno = EDOM;
    return false;
#endif
}

#if defined P2C_POSIX
/* The child sends the cause of a failed exec through a pipe, which a successful one closes. */
static int p2c_run_and_wait(char **arguments)
{
    int report[2], status = 0;
    if (pipe(report) != 0) {
        return -1;
    }
    pid_t child = fcntl(report[1], F_SETFD, FD_CLOEXEC) == 0 ? fork() : -1;
    int cause = child < 0 ? errno : 0;
    if (child == 0) {
        close(report[0]);
        execv(arguments[0], arguments);
        cause = errno;
        _exit(write(report[1], &cause, sizeof cause) < 0 ? 126 : 127);
    }
    close(report[1]);
    while (read(report[0], &cause, sizeof cause) < 0 && errno == EINTR) {
    }
    close(report[0]);
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    errno = cause;
    return cause != 0 ? -1 : WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
#elif defined P2C_WINDOWS
/* Windows joins the arguments into one line. Writes a word so that the child will take it apart
   again, and gives the address after it. Backslashes count double before a quote. */
static char *p2c_quote_word(char *next, const char *word)
{
    bool needs_quotes = !*word || strpbrk(word, " \t\"");
    if (needs_quotes) {
        *next++ = '"';
    }
    for (; *word; word++) {
        char after_backslashes = word[strspn(word, "\\")];
        if (needs_quotes && (after_backslashes == '"' || after_backslashes == '\0')) {
            *next++ = '\\';
        }
        *next++ = *word;
    }
    return strchr(strcpy(next, needs_quotes ? "\"" : ""), '\0') + 1;
}

static int p2c_run_and_wait(char **arguments)
{
    size_t count = 0, room = 0;
    for (; arguments[count]; count++) {
        room += 2 * strlen(arguments[count]) + sizeof "\"\"";
    }
    char **words = malloc((count + 1) * sizeof *words + room);
    if (!words) {
        return -1;
    }
    char *next = (char *)(words + count + 1);
    for (size_t i = 0; i < count; i++) {
        words[i] = next;
        next = p2c_quote_word(next, arguments[i]);
    }
    words[count] = NULL;
    errno = 0;
    intptr_t status = _spawnv(_P_WAIT, arguments[0], (void *)words);
    int cause = status == -1 ? errno : 0;
    free(words);
    errno = cause;
    return cause != 0 ? -1 : (int)(status & 0xFFFF);
}
#endif

int p2c_os_run(char **arguments)
{
#if defined P2C_POSIX || defined P2C_WINDOWS
    return p2c_run_and_wait(arguments);
#else
    (void)arguments;
    errno = EDOM;
    return -1;
#endif
}
