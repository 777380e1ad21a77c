#include "base.h"

#include "../files/stream.h"

#include <stdarg.h>
#include <stdlib.h>

int p2c_argc;
char **p2c_argv;
p2c_hook_set p2c_hooks;
int (*p2c_own_atexit)(void (*action)(void));

P2C_SELDOM void p2c_start(int argc, char **argv)
{
    p2c_argc = argc;
    p2c_argv = argv;
    p2c_stdout.file = stdout;
#ifdef P2C_POSIX
    if (p2c_stdout.capacity > 0 && setvbuf(stdout, NULL, _IONBF, 0) == 0 && !isatty(1)) {
        p2c_stdout.write_end = p2c_stdout.buffer + p2c_stdout.capacity;
    }
#endif
    p2c_stdout.capacity = (size_t)(p2c_stdout.write_end - p2c_stdout.buffer);
}

P2C_SELDOM int p2c_finish(void)
{
    int status = p2c_hooks.exiting ? p2c_hooks.exiting(0) : 0;
    p2c_flush_all(true);
    return status;
}

P2C_NORETURN void p2c_halt(int status)
{
    status = p2c_hooks.exiting ? p2c_hooks.exiting(status) : status;
    p2c_flush_all(true);
    exit(status);
}

P2C_SELDOM P2C_NORETURN void p2c_fail(int number, const char *where, const char *format, ...)
{
    char text[1024], kind[32];
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    if (p2c_hooks.stopping) {
        p2c_hooks.stopping(where, text);
    }
    int status = p2c_hooks.failing ? p2c_hooks.failing(number) : 1;
    p2c_flush_all(false);
    snprintf(kind, sizeof kind, p2c_hooks.failing ? "run-time error %d" : "run-time error", number);
    where = where ? where : p2c_argc > 0 ? p2c_argv[0] : "program";
    while (fprintf(stderr, "%s: %s: %s\n", where, kind, text) < 0 && p2c_may_write_again(stderr)) {}
    if (p2c_hooks.explain) {
        p2c_hooks.explain();
    }
    exit(status);
}

void p2c_at_exit(void (*action)(void))
{
    (p2c_own_atexit ? p2c_own_atexit : atexit)(action);
}

void *p2c_reallocate(void *block, size_t size, const char *where)
{
    void *moved = size <= PTRDIFF_MAX ? realloc(block, size > 0 ? size : 1) : NULL;
    if (!moved) {
        p2c_fail(203, where, "out of memory: %llu bytes are needed", (unsigned long long)size);
    }
    return moved;
}

/* An external routine may call exit. */
static void p2c_flush_at_exit(void)
{
    p2c_flush_all(false);
}

void p2c_share_stdout(void)
{
    p2c_stdout.capacity = 0;
    p2c_stdout.write_end = p2c_stdout.buffer;
    atexit(p2c_flush_at_exit);
#ifdef P2C_POSIX
    /* The C library drops its buffer if a non-blocking stream is not ready, so a pipe or terminal
       with any such flag gets none. <fcntl.h> would clash with a program's own `open`. */
    extern int fcntl(int, int, ...);
    enum { get_flags = 3, access_mode = 3 };
    if (lseek(1, 0, SEEK_CUR) < 0 && (fcntl(1, get_flags) & ~access_mode) != 0) {
        setvbuf(stdout, NULL, _IONBF, 0);
    }
#endif
}
