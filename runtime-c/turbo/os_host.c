/* What only the Dos unit needs of POSIX and Windows. */

#if !defined _POSIX_C_SOURCE && !defined _WIN32
#define _POSIX_C_SOURCE 200809L
#endif

#include "os.h"

#include <errno.h>
#include <stdlib.h>
#include <time.h>

#if defined P2C_POSIX
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/wait.h>
#elif defined P2C_WINDOWS
#include <process.h>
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
#if defined P2C_POSIX
    struct statvfs disk;
    if (statvfs(".", &disk) != 0) {
        return errno == EOVERFLOW ? INT64_MAX : -1;
    }
    return (int64_t)(total ? disk.f_blocks : disk.f_bavail) * (int64_t)disk.f_frsize;
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall GetDiskFreeSpaceExA(const char *, void *, void *, void *);
    int64_t available, size;
    return !GetDiskFreeSpaceExA(NULL, &available, &size, NULL) ? -1 : total ? size : available;
#else
    (void)total;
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

int p2c_os_run(char **arguments)
{
#if defined P2C_POSIX
    int status = 0;
    pid_t child = access(arguments[0], X_OK) == 0 ? fork() : -1;
    if (child == 0) {
        execv(arguments[0], arguments);
        _exit(127);
    }
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return child < 0 ? -1 : WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
#elif defined P2C_WINDOWS
    return (int)_spawnv(_P_WAIT, arguments[0], (void *)arguments);
#else
    (void)arguments;
    errno = EDOM;
    return -1;
#endif
}
