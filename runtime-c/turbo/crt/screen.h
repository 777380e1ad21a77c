/* The PC's text screen, drawn on an ANSI terminal or written as plain text. Places count from 0. */

#ifndef P2C_TURBO_SCREEN_H
#define P2C_TURBO_SCREEN_H

#include "../../core/base.h"

/* A rectangle, edges included. */
typedef struct {
    int left, top, right, bottom;
} p2c_area;

/* The whole screen: at most 80 columns, and as many rows as the terminal has. */
extern p2c_area p2c_screen_area;

/* Whether the screen is drawn, which it is when standard input and output are both terminals. */
extern bool p2c_screen_drawn;

void p2c_screen_open(void);

/* Shows a Unicode character, in the colours of a PC attribute. */
void p2c_screen_put(int x, int y, uint32_t glyph, uint8_t attribute);

/* Fills an area with blanks. */
void p2c_screen_clear(p2c_area area, uint8_t attribute);

/* Moves the rows of an area up or down by one, and blanks the row that is left. */
void p2c_screen_scroll(p2c_area area, bool up, uint8_t attribute);

/* Queues bytes for standard output. */
void p2c_screen_send(const void *bytes, size_t count);

/* Writes what is queued, with the cursor at this place; false if that failed. */
bool p2c_screen_show(int x, int y);

void p2c_screen_hide_cursor(bool hidden);

/* Gives the terminal its own colours and its cursor back. */
void p2c_screen_close(void);

#endif
