/* What an activation must give back when it ends, and the gotos that end activations. */

#ifndef P2C_SCOPE_H
#define P2C_SCOPE_H

#include "base.h"

#include <setjmp.h>

/* Zeroes a variable that is or contains files, and pushes it on the stack of things to release. */
void p2c_own_files(void *variable, size_t size, const char *name);

/* The name of the variable on that stack that contains the file; NULL if there is none. */
const char *p2c_owner_name(const void *file);

/* A heap copy of a conformant array passed by value, pushed on the same stack. */
void *p2c_own_copy(const void *array, size_t size, const char *where);

/* Pops `count` things: closes their files or frees their copies. */
void p2c_release(size_t count);

/* Closes the files inside a variable that is about to vanish. */
void p2c_close_files(void *variable, size_t size);

/* An activation that a goto in one of its inner routines can return to (ISO 7185 6.8.2.4). */
typedef struct {
    jmp_buf registers;
    size_t depth; /* of the stack of things to release */
    volatile int label;
} p2c_jump_target;

/* Calls `body` with label -1, and again with the label of each p2c_goto to `target`. The setjmp
   is here so that the body's variables can stay in registers. */
void p2c_run_with_labels(p2c_jump_target *target, void (*body)(void *context, int label),
                         void *context);

/* Releases what the abandoned activations own, and continues at the target's label. */
P2C_NORETURN void p2c_goto(p2c_jump_target *target, int label);

#endif
