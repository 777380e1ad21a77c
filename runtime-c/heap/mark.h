/* The heap of a program that uses mark and release; it replaces p2c_new and p2c_dispose. */

#ifndef P2C_MARK_H
#define P2C_MARK_H

#include "../core/base.h"

/* A new variable, with every byte zero. `where` may be NULL. */
void *p2c_new_marked(size_t size, const char *where);

/* Frees a variable of the size that p2c_new_marked was given; nil is ignored. */
void p2c_dispose_marked(void *block, size_t size);

/* The present top of the heap. */
void *p2c_mark(void);

/* Frees every variable made since p2c_mark gave `mark`. */
void p2c_release_to(const void *mark, const char *where);

#endif
