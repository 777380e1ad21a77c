/* Starting and stopping a program, and what the compiler and the system offer beyond C99. */

#ifndef P2C_BASE_H
#define P2C_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined __GNUC__ && !defined P2C_PORTABLE
#define P2C_NORETURN __attribute__((noreturn, cold))
#else
#define P2C_NORETURN
#endif

/* Keeps a rarely taken path out of its callers. */
#if defined __GNUC__ && !defined P2C_PORTABLE
#define P2C_COLD __attribute__((noinline, cold))
#else
#define P2C_COLD
#endif

/* P2C_SELDOM spares gcc the time to optimise what seldom runs. */

#if __GNUC__ >= 5 && !defined __clang__ && !defined P2C_PORTABLE
#define P2C_SELDOM __attribute__((optimize("O0")))
#else
#define P2C_SELDOM
#endif

/* Marks a declaration that a program may leave unused. */
#ifdef __GNUC__
#define P2C_UNUSED __attribute__((unused))
#else
#define P2C_UNUSED
#endif

/* Stands before the name of a type in a struct that has a member of that name. */
#ifdef __cplusplus
#define P2C_OUTER ::
#else
#define P2C_OUTER
#endif

/* Keeps the compiler from moving a store across it, for the sake of a signal handler. */
#if defined __GNUC__ && !defined P2C_PORTABLE
#define P2C_IN_ORDER __asm__ __volatile__("" ::: "memory")
#else
#define P2C_IN_ORDER (void)0
#endif

#if (defined __unix__ || defined __APPLE__) && !defined P2C_PORTABLE
#define P2C_POSIX
#include <poll.h>
#include <unistd.h>
#endif

#if defined _WIN32 && !defined P2C_PORTABLE
#define P2C_WINDOWS
#endif

#if (__GNUC__ >= 5 || __clang_major__ >= 4) && !defined P2C_PORTABLE
#define P2C_BUILTINS
#endif

extern int p2c_argc; /* the command line, as main received it */
extern char **p2c_argv;

/* What Turbo Pascal's library, the sanitizer and debugging add; each may be NULL. */
typedef struct {
    int (*exiting)(int status); /* runs at a normal end and gives the exit status */
    int (*failing)(int number); /* runs before an error's message and gives the exit status */
    void (*explain)(void);      /* runs after an error's message */
    void (*stopping)(const char *where, const char *message); /* runs first at an error */
} p2c_hook_set;

extern p2c_hook_set p2c_hooks;

void p2c_start(int argc, char **argv); /* the first call of main */
int p2c_finish(void);                  /* the last: flushes every file and gives the exit status */

/* Flushes every file and ends the program. */
P2C_NORETURN void p2c_halt(int status);

/* Stops with a run-time error. `number` is Turbo Pascal's for it; `where` may be NULL. */
P2C_NORETURN void p2c_fail(int number, const char *where, const char *format, ...);

/* Like atexit, for what must come after the exit procedures. */
void p2c_at_exit(void (*action)(void));

/* What it calls in place of atexit; may be NULL. */
extern int (*p2c_own_atexit)(void (*action)(void));

/* Like realloc, but stops the program when there is no memory. */
void *p2c_reallocate(void *block, size_t size, const char *where);

/* Keeps `output` in order with what external C routines print. Call it before p2c_start. */
void p2c_share_stdout(void);

#endif
