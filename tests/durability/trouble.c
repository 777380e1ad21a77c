/* External routines with which a program brings trouble on itself, as the environment says. */

#define _GNU_SOURCE

#include <fcntl.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

static volatile int32_t *acknowledged; /* in a mapped file, which outlasts any end */
static int chosen_signal, first_step, steps_left;

static int setting(const char *name)
{
    const char *value = getenv(name);
    return value ? atoi(value) : -1;
}

#if defined __x86_64__ && defined __linux__
/* The processor's trap flag counts instructions, so that the signal comes at an exact place. */
static void step(int number, siginfo_t *details, void *context)
{
    enum { TRAP_FLAG = 0x100 };
    greg_t *flags = &((ucontext_t *)context)->uc_mcontext.gregs[REG_EFL];
    (void)number, (void)details;
    *flags |= TRAP_FLAG;
    if (steps_left-- == 0) {
        *flags &= ~TRAP_FLAG;
        raise(chosen_signal);
    }
}

static void start_countdown(void)
{
    sigaction(SIGTRAP, &(struct sigaction){ .sa_sigaction = step, .sa_flags = SA_SIGINFO }, NULL);
    raise(SIGTRAP);
}
#else
static void ring(int number)
{
    (void)number;
    raise(chosen_signal);
}

static void start_countdown(void)
{
    signal(SIGALRM, ring);
    setitimer(ITIMER_REAL, &(struct itimerval){ .it_value = { 0, 1 + steps_left / 20 } }, NULL);
}
#endif

static void limit_size(rlim_t bytes)
{
    struct rlimit limit;
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = bytes < limit.rlim_max ? bytes : limit.rlim_max;
    setrlimit(RLIMIT_FSIZE, &limit);
}

/* Comes before the file is opened. */
void prepare(void)
{
    int tally = open("acknowledged", O_RDWR | O_CREAT | O_TRUNC, 0666);
    if (tally < 0 || ftruncate(tally, sizeof *acknowledged) != 0) {
        exit(99);
    }
    acknowledged = mmap(NULL, sizeof *acknowledged, PROT_WRITE, MAP_SHARED, tally, 0);
    close(tally);
    setrlimit(RLIMIT_CORE, &(struct rlimit){ 0, 0 });
    chosen_signal = setting("SIGNAL");
    first_step = setting("AFTER");
    steps_left = setting("STEPS");
    if (chosen_signal > 0) {
        signal(chosen_signal, SIG_DFL); /* a script's background job ignores SIGINT and SIGQUIT */
    }
    if (setting("IGNORE") > 0) {
        signal(setting("IGNORE"), SIG_IGN);
    }
    if (setting("DISK") >= 0) {
        limit_size((rlim_t)setting("DISK"));
    }
}

/* Tells that the write of this many records has reported success. */
void acknowledge(int32_t count)
{
    *acknowledged = count;
    if (count == first_step) {
        start_countdown();
    }
}

void makeroom(void)
{
    limit_size(RLIM_INFINITY);
}
