/* Small programs, chosen by $SCENE, that system.rs runs on an unkind system. */

#define _XOPEN_SOURCE 700

#include "harness.h"

#include <signal.h>
#include <sys/resource.h>
#include <sys/time.h>

static p2c_file from, to;

static void copy(p2c_file *source, p2c_file *target)
{
    while (!p2c_eof(source)) {
        while (!p2c_eoln(source)) {
            p2c_write_char(target, p2c_read_char(source));
        }
        p2c_readln(source);
        p2c_writeln(target);
    }
}

static void copy_files(void)
{
    p2c_bind_files(2, &from, "From", &to, "to");
    p2c_reset(p2c_at(&from, "copy.pas:1"));
    p2c_rewrite(p2c_at(&to, "copy.pas:2"));
    copy(&from, &to);
}

static void copy_input(void)
{
    copy(p2c_at(&input, "copy.pas:3"), p2c_at(&output, "copy.pas:4"));
}

static void do_nothing(int signal_number)
{
    (void)signal_number;
}

/* Without SA_RESTART, each tick interrupts a read or a write that waits. */
static void copy_under_signals(void)
{
    struct sigaction action = { .sa_handler = do_nothing };
    struct itimerval ticks = { { 0, 500 }, { 0, 500 } };
    CHECK(sigaction(SIGALRM, &action, NULL) == 0 && setitimer(ITIMER_REAL, &ticks, NULL) == 0);
    copy_input();
}

static void copy_ignoring_sigpipe(void)
{
    signal(SIGPIPE, SIG_IGN);
    copy_input();
}

static void ask(void)
{
    for (int i = 0; i < 2; i++) {
        p2c_write_text(&output, "x? ");
        p2c_write_fixed(&output, p2c_read_real(&input), 1, 2);
        p2c_readln(&input);
    }
}

static void hold_temporary_files(int lines)
{
    static p2c_file files[200];
    struct rlimit few = { 16, 16 };
    CHECK(setrlimit(RLIMIT_NOFILE, &few) == 0);
    p2c_own_files(files, sizeof files, "files");
    for (size_t i = 0; i < COUNT(files); i++) {
        p2c_rewrite(p2c_at(&files[i], "hold.pas:5"));
        p2c_write_repeated(&files[i], '\n', lines);
        p2c_reset(&files[i]);
    }
}

static void hold_small_files(void)
{
    hold_temporary_files(1000);
}

static void hold_large_files(void)
{
    hold_temporary_files(100000);
}

static void read_integers(void)
{
    int32_t value;
    p2c_bind_files(1, &from, "from");
    for (p2c_reset_typed(p2c_at(&from, "typed.pas:6"), sizeof value); !p2c_eof(&from);) {
        p2c_read_item(&from, &value, sizeof value);
        p2c_write_int(&output, value, 1);
    }
}

int main(int argc, char **argv)
{
#define SCENE(name) { #name, name }
    static const struct {
        const char *name;
        void (*run)(void);
    } scenes[] = { SCENE(copy_files), SCENE(copy_input), SCENE(copy_under_signals),
                   SCENE(copy_ignoring_sigpipe), SCENE(ask), SCENE(hold_small_files),
                   SCENE(hold_large_files), SCENE(read_integers) };
    const char *chosen = getenv("SCENE");
    p2c_start(argc, argv);
    for (size_t i = 0; chosen && i < COUNT(scenes); i++) {
        if (strcmp(scenes[i].name, chosen) == 0) {
            scenes[i].run();
            return p2c_finish();
        }
    }
    return 99;
}
