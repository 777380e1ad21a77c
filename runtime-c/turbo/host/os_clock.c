/* The clock on POSIX and Windows. */

#if !defined _POSIX_C_SOURCE && !defined _WIN32
#define _POSIX_C_SOURCE 200809L
#endif

#include "os.h"

#include <errno.h>
#include <time.h>

#ifdef P2C_WINDOWS
#include <sys/timeb.h>
#endif

int64_t p2c_os_now(void)
{
#if defined P2C_POSIX
    struct timespec now = {0, 0};
    clock_gettime(CLOCK_REALTIME, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
#elif defined P2C_WINDOWS
    struct __timeb64 now;
    _ftime64(&now);
    return now.time * 1000 + now.millitm;
#else
    return (int64_t)time(NULL) * 1000;
#endif
}

void p2c_os_sleep(int milliseconds)
{
#if defined P2C_POSIX
    struct timespec rest = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    while (nanosleep(&rest, &rest) != 0 && errno == EINTR) {
    }
#elif defined P2C_WINDOWS
    __declspec(dllimport) void __stdcall Sleep(unsigned long);
    Sleep((unsigned long)milliseconds);
#else
    clock_t start = clock();
    while (start != (clock_t)-1 && (clock() - start) * 1000.0 / CLOCKS_PER_SEC < milliseconds) {
    }
#endif
}
