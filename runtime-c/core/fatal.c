#if !defined _XOPEN_SOURCE && !defined _WIN32
#define _XOPEN_SOURCE 700
#endif

#include "fatal.h"

#include <stdlib.h>

#ifdef P2C_WINDOWS
#include <io.h>
#endif

p2c_last_act_set p2c_last_acts;
volatile sig_atomic_t p2c_ctrl_c_waits;

static volatile sig_atomic_t p2c_signals_are_held;
static volatile sig_atomic_t p2c_held_signal;

static void p2c_run_last_acts(void)
{
    if (p2c_last_acts.save_files) {
        p2c_last_acts.save_files();
    }
    if (p2c_last_acts.restore_terminal) {
        p2c_last_acts.restore_terminal();
    }
}

P2C_NORETURN void p2c_die_by(int number)
{
#ifdef P2C_POSIX
    sigset_t blocked;
    sigfillset(&blocked);
    sigprocmask(SIG_SETMASK, &blocked, NULL);
#endif
    p2c_run_last_acts();
#if defined P2C_POSIX
    sigdelset(&blocked, number);
    signal(number, SIG_DFL);
    sigprocmask(SIG_SETMASK, &blocked, NULL);
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall TerminateProcess(intptr_t, unsigned);
    const unsigned ended_by_ctrl_c = 0xC000013A;
    if (number == SIGINT) {
        TerminateProcess(-1, ended_by_ctrl_c);
    }
#endif
    raise(number);
    _Exit(128 + number); /* the first process of a container cannot signal itself */
}

void p2c_hold_signals(void)
{
    p2c_signals_are_held = true;
}

void p2c_release_signals(void)
{
    p2c_signals_are_held = false;
    if (p2c_held_signal != 0) {
        p2c_die_by(p2c_held_signal);
    }
}

void p2c_accept_ctrl_c(void)
{
#ifdef P2C_POSIX
    alarm(0);
#endif
    p2c_ctrl_c_waits = false;
}

void p2c_write_last_words(FILE *file, const void *bytes, size_t count)
{
#if defined P2C_POSIX
    enum { patience = 250, sure_to_fit = 512 }; /* milliseconds; bytes, in a pipe that is ready */
    struct pollfd request = { fileno(file), POLLOUT, 0 };
    for (size_t done = 0; done < count && poll(&request, 1, patience) > 0;) {
        size_t step = count - done < sure_to_fit ? count - done : sure_to_fit;
        ssize_t written = write(request.fd, (const char *)bytes + done, step);
        done = written > 0 ? done + (size_t)written : count;
    }
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall WriteFile(intptr_t, const void *, unsigned long,
                                                  unsigned long *, void *);
    unsigned long done;
    if (_isatty(_fileno(file))) {
        WriteFile(_get_osfhandle(_fileno(file)), bytes, (unsigned long)count, &done, NULL);
    }
#else
    (void)file, (void)bytes, (void)count;
#endif
}

#if defined P2C_POSIX
static const int p2c_crashes[] = { SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP, SIGSYS };
static struct sigaction p2c_earlier_actions[sizeof p2c_crashes / sizeof *p2c_crashes];

static void p2c_on_crash(int number, siginfo_t *details, void *context)
{
    const struct sigaction *earlier = p2c_earlier_actions;
    while (p2c_crashes[earlier - p2c_earlier_actions] != number) {
        earlier++;
    }
    if (earlier->sa_handler == SIG_DFL) {
        p2c_die_by(number);
    }
    p2c_run_last_acts();
    if (earlier->sa_flags & SA_SIGINFO) {
        earlier->sa_sigaction(number, details, context);
    } else {
        earlier->sa_handler(number);
    }
}

static void p2c_end_soon(int number)
{
    if (!p2c_signals_are_held || p2c_held_signal != 0) {
        p2c_die_by(number);
    }
    p2c_held_signal = number;
}

static void p2c_on_signal(int number)
{
    bool is_awaited = p2c_last_acts.awaits_ctrl_c && p2c_last_acts.awaits_ctrl_c();
    if (number != SIGINT || !is_awaited) {
        p2c_end_soon(number == SIGALRM && p2c_ctrl_c_waits ? SIGINT : number);
    } else if (!p2c_ctrl_c_waits) {
        struct sigaction action;
        sigaction(SIGINT, NULL, &action);
        sigaction(SIGALRM, &action, NULL);
        p2c_ctrl_c_waits = true;
        alarm(1);
    }
}

static void p2c_install_handlers(void)
{
    static const int requests[] = { SIGINT,  SIGTERM, SIGHUP,  SIGQUIT, SIGPIPE,  SIGALRM,
                                    SIGXCPU, SIGXFSZ, SIGUSR1, SIGUSR2, SIGVTALRM };
    static char spare_stack[65536]; /* for when the usual one has overflowed */
    stack_t stack;
    if (sigaltstack(NULL, &stack) == 0 && stack.ss_flags & SS_DISABLE) {
        stack = (stack_t){ .ss_sp = spare_stack, .ss_size = sizeof spare_stack };
        sigaltstack(&stack, NULL);
    }
    struct sigaction action = { .sa_flags = SA_ONSTACK | SA_RESTART }, earlier;
    sigfillset(&action.sa_mask);
    action.sa_handler = p2c_on_signal;
    for (size_t i = 0; i < sizeof requests / sizeof *requests; i++) {
        if (sigaction(requests[i], NULL, &earlier) == 0 && earlier.sa_handler == SIG_DFL) {
            sigaction(requests[i], &action, NULL);
        }
    }
    action.sa_flags |= SA_SIGINFO;
    action.sa_sigaction = p2c_on_crash;
    for (size_t i = 0; i < sizeof p2c_crashes / sizeof *p2c_crashes; i++) {
        sigaction(p2c_crashes[i], NULL, &p2c_earlier_actions[i]);
        if (p2c_earlier_actions[i].sa_handler != SIG_IGN) {
            sigaction(p2c_crashes[i], &action, NULL);
        }
    }
}
#elif defined P2C_WINDOWS
typedef long(__stdcall *p2c_crash_filter)(void *details);

static p2c_crash_filter p2c_earlier_filter;
static intptr_t p2c_main_thread;

static long __stdcall p2c_on_crash(void *details)
{
    p2c_run_last_acts();
    return p2c_earlier_filter ? p2c_earlier_filter(details) : 0;
}

static void p2c_on_abort(int number)
{
    (void)number;
    p2c_run_last_acts();
}

/* Ctrl-C, Ctrl-Break or a closed window. This runs in a thread of its own. */
static int __stdcall p2c_on_console_event(unsigned long event)
{
    __declspec(dllimport) void __stdcall Sleep(unsigned long);
    __declspec(dllimport) unsigned long __stdcall SuspendThread(intptr_t);
    __declspec(dllimport) int __stdcall GetThreadContext(intptr_t, void *);
    enum { ctrl_break = 1 };
    static long double registers[256]; /* aligned as a CONTEXT must be */
    bool is_awaited = p2c_last_acts.awaits_ctrl_c && p2c_last_acts.awaits_ctrl_c();
    if (event <= ctrl_break && is_awaited) {
        p2c_ctrl_c_waits = true;
        Sleep(1000);
        if (!p2c_ctrl_c_waits) {
            return true;
        }
    }
    SuspendThread(p2c_main_thread);
    GetThreadContext(p2c_main_thread, registers); /* returns once the thread has stopped */
    p2c_die_by(SIGINT);
}

static void p2c_install_handlers(void)
{
    __declspec(dllimport) unsigned long __stdcall GetCurrentThreadId(void);
    __declspec(dllimport) intptr_t __stdcall OpenThread(unsigned long, int, unsigned long);
    __declspec(dllimport) int __stdcall SetConsoleCtrlHandler(int(__stdcall *)(unsigned long), int);
    __declspec(dllimport) int __stdcall SetThreadStackGuarantee(unsigned long *);
    __declspec(dllimport) p2c_crash_filter __stdcall SetUnhandledExceptionFilter(p2c_crash_filter);
    enum { suspend_and_inspect = 10 };
    unsigned long spare_stack = 65536;
    p2c_main_thread = OpenThread(suspend_and_inspect, false, GetCurrentThreadId());
    SetConsoleCtrlHandler(p2c_on_console_event, true);
    SetThreadStackGuarantee(&spare_stack);
    p2c_earlier_filter = SetUnhandledExceptionFilter(p2c_on_crash);
    void (*earlier)(int) = signal(SIGABRT, p2c_on_abort);
    if (earlier != SIG_DFL) {
        signal(SIGABRT, earlier);
    }
}
#else
/* Plain C99 allows a handler next to nothing. */
static void p2c_install_handlers(void)
{
    (void)p2c_die_by;
}
#endif

void p2c_catch_fatal_signals(void)
{
    static bool are_caught;
    if (!are_caught) {
        are_caught = true;
        p2c_install_handlers();
    }
}
