/* The terminal on POSIX and Windows. */

#if !defined _XOPEN_SOURCE && !defined _WIN32
#define _XOPEN_SOURCE 700
#endif

#if !defined _DARWIN_C_SOURCE && defined __APPLE__
#define _DARWIN_C_SOURCE
#endif

#include "os.h"

#include "../../core/fatal.h"

#include <errno.h>
#include <stdlib.h>

#if defined P2C_POSIX
#include <sys/ioctl.h>
#include <termios.h>
#elif defined P2C_WINDOWS
#include <conio.h>
#include <io.h>
#endif

/* What must be undone on the way out. */
static struct {
    volatile sig_atomic_t raw, coloured;
    bool interrupt_key;
#if defined P2C_POSIX
    struct termios settings;
#elif defined P2C_WINDOWS
    unsigned long input_mode, output_mode;
    unsigned code_page; /* 0 while the screen is as it was */
#endif
} p2c_terminal;

bool p2c_os_is_terminal(int descriptor)
{
#if defined P2C_POSIX
    return isatty(descriptor);
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall GetConsoleMode(intptr_t, unsigned long *);
    unsigned long mode;
    return GetConsoleMode(_get_osfhandle(descriptor), &mode) != 0;
#else
    (void)descriptor;
    return false;
#endif
}

void p2c_os_open_screen(int *columns, int *rows)
{
#if defined P2C_POSIX && defined TIOCGWINSZ
    struct winsize size;
    if (ioctl(1, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0) {
        *columns = size.ws_col;
        *rows = size.ws_row;
    }
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall SetConsoleMode(intptr_t, unsigned long);
    __declspec(dllimport) int __stdcall SetConsoleOutputCP(unsigned);
    __declspec(dllimport) int __stdcall GetConsoleScreenBufferInfo(intptr_t, int16_t *);
    enum { ansi_mode = 7, utf8 = 65001, left = 5, top, right, bottom, fields = 11 };
    int16_t info[fields];
    SetConsoleMode(_get_osfhandle(1), ansi_mode);
    SetConsoleOutputCP(utf8);
    if (GetConsoleScreenBufferInfo(_get_osfhandle(1), info)) {
        *columns = info[right] - info[left] + 1;
        *rows = info[bottom] - info[top] + 1;
    }
#else
    (void)columns, (void)rows;
#endif
}

void p2c_os_restore_keyboard(void)
{
#if defined P2C_POSIX
    if (p2c_terminal.raw) {
        tcsetattr(0, TCSANOW, &p2c_terminal.settings);
    }
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall SetConsoleMode(intptr_t, unsigned long);
    if (p2c_terminal.raw) {
        SetConsoleMode(_get_osfhandle(0), p2c_terminal.input_mode);
    }
#endif
    p2c_terminal.raw = false;
}

static void p2c_restore_modes(void)
{
    p2c_os_restore_keyboard();
#ifdef P2C_WINDOWS
    __declspec(dllimport) int __stdcall SetConsoleMode(intptr_t, unsigned long);
    __declspec(dllimport) int __stdcall SetConsoleOutputCP(unsigned);
    if (p2c_terminal.code_page != 0) {
        SetConsoleMode(_get_osfhandle(1), p2c_terminal.output_mode);
        SetConsoleOutputCP(p2c_terminal.code_page);
    }
#endif
}

static void p2c_restore_terminal(void)
{
    static const char own_colours_and_cursor[] = "\033[0m\033[?25h";
    if (p2c_terminal.coloured) {
        p2c_write_last_words(stdout, own_colours_and_cursor, sizeof own_colours_and_cursor - 1);
    }
    p2c_restore_modes();
}

static void p2c_guard_terminal(void)
{
    if (!p2c_last_acts.restore_terminal) {
        p2c_last_acts.restore_terminal = p2c_restore_terminal;
        p2c_catch_fatal_signals();
        p2c_at_exit(p2c_restore_modes);
    }
}

void p2c_os_guard_screen(void)
{
#ifdef P2C_WINDOWS
    __declspec(dllimport) int __stdcall GetConsoleMode(intptr_t, unsigned long *);
    __declspec(dllimport) unsigned __stdcall GetConsoleOutputCP(void);
    if (p2c_terminal.code_page == 0 &&
        GetConsoleMode(_get_osfhandle(1), &p2c_terminal.output_mode)) {
        p2c_terminal.code_page = GetConsoleOutputCP();
    }
#endif
    p2c_terminal.coloured = true;
    p2c_guard_terminal();
}

void p2c_os_raw_keyboard(bool interrupt_key)
{
    if (p2c_terminal.raw && p2c_terminal.interrupt_key == interrupt_key) {
        return;
    }
    p2c_guard_terminal();
    p2c_terminal.interrupt_key = interrupt_key;
#if defined P2C_POSIX
    if (!p2c_terminal.raw && tcgetattr(0, &p2c_terminal.settings) != 0) {
        return;
    }
    struct termios raw = p2c_terminal.settings;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    raw.c_iflag &= ~(tcflag_t)IXON;
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    raw.c_cc[VSUSP] = _POSIX_VDISABLE;
    if (!interrupt_key) {
        raw.c_cc[VINTR] = _POSIX_VDISABLE;
    }
    p2c_terminal.raw = true;
    tcsetattr(0, TCSANOW, &raw);
#elif defined P2C_WINDOWS
    __declspec(dllimport) int __stdcall GetConsoleMode(intptr_t, unsigned long *);
    __declspec(dllimport) int __stdcall SetConsoleMode(intptr_t, unsigned long);
    const unsigned long ctrl_c_interrupts = 1;
    if (!p2c_terminal.raw && !GetConsoleMode(_get_osfhandle(0), &p2c_terminal.input_mode)) {
        return;
    }
    p2c_terminal.raw = true;
    SetConsoleMode(_get_osfhandle(0),
                   p2c_terminal.input_mode & ~(interrupt_key ? 0 : ctrl_c_interrupts));
#else
    p2c_terminal.raw = true;
#endif
}

bool p2c_os_input_ready(int milliseconds)
{
#if defined P2C_POSIX
    struct pollfd request = {0, POLLIN, 0};
    return poll(&request, 1, milliseconds) > 0;
#elif defined P2C_WINDOWS
    __declspec(dllimport) void __stdcall Sleep(unsigned long);
    __declspec(dllimport) int __stdcall GetConsoleMode(intptr_t, unsigned long *);
    enum { step = 10 };
    unsigned long mode;
    for (; GetConsoleMode(_get_osfhandle(0), &mode) && !_kbhit(); milliseconds -= step) {
        if (milliseconds <= 0) {
            return false;
        }
        Sleep(step);
    }
    return true;
#else
    (void)milliseconds;
    return true;
#endif
}

int p2c_os_keyboard_byte(void)
{
#if defined P2C_POSIX
    unsigned char byte;
    ssize_t count;
    do {
        poll(&(struct pollfd){0, POLLIN, 0}, 1, -1); /* the terminal may be non-blocking */
        count = read(0, &byte, 1);
    } while (count < 0 && (errno == EINTR || errno == EAGAIN));
    return count == 1 ? byte : -1;
#elif defined P2C_WINDOWS
    int byte = _getch();
    return byte == 0xE0 ? 0 : byte;
#else
    return -1;
#endif
}
