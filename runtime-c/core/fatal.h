/* What a program does before a signal or a crash ends it. */

#ifndef P2C_FATAL_H
#define P2C_FATAL_H

#include "base.h"

#include <signal.h>
#include <stdio.h>

/* Each may be NULL. They run inside a signal handler, or on Windows in another thread. */
typedef struct {
    void (*save_files)(void);
    void (*restore_terminal)(void);
    bool (*awaits_ctrl_c)(void); /* whether the program wants a second to notice it and end */
} p2c_last_act_set;

extern p2c_last_act_set p2c_last_acts;

/* Whether Ctrl-C waits for the program to notice it. */
extern volatile sig_atomic_t p2c_ctrl_c_waits;

/* Has the last acts run from now on. Signals that are ignored or handled already are left so,
   except that a handler of crashes, such as a sanitizer's, comes after the last acts. */
void p2c_catch_fatal_signals(void);

/* Between these two a signal waits, unless it is a crash or the second one. */
void p2c_hold_signals(void);
void p2c_release_signals(void);

/* Tells that Ctrl-C has been noticed, so that the program may take its time to end. */
void p2c_accept_ctrl_c(void);

/* Runs the last acts, and ends the program as this signal does. */
P2C_NORETURN void p2c_die_by(int number);

/* For last acts: writes to a pipe, a terminal or a file, and gives up if nobody takes the bytes. */
void p2c_write_last_words(FILE *file, const void *bytes, size_t count);

#endif
