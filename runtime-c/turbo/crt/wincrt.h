/* What the WinCrt unit adds to Crt. The window is the terminal, which a program cannot move. */

#ifndef P2C_TURBO_WINCRT_H
#define P2C_TURBO_WINCRT_H

#include "crt.h"

/* WindowOrg, WindowSize, ScreenSize, Origin, WindowTitle, InactiveTitle and AutoTracking have
   no effect. */
extern p2c_CrtPoint p2c_window_org;
extern p2c_CrtPoint p2c_window_size;
extern p2c_CrtPoint p2c_screen_size;
extern p2c_CrtPoint p2c_origin;
extern unsigned char p2c_window_title[80];
extern unsigned char *p2c_inactive_title;
extern bool p2c_auto_tracking;

/* DoneWinCrt */
void p2c_done_win_crt(void);

/* ReadBuf: reads a line, and ends it with CR LF. */
uint16_t p2c_read_buf(unsigned char *buffer, uint16_t count);

/* WriteBuf */
void p2c_write_buf(const void *buffer, uint16_t count);

/* WriteChar */
void p2c_crt_write_char(unsigned char c);

/* CursorTo, which counts from 0. */
void p2c_cursor_to(int16_t x, int16_t y);

/* ScrollTo. The whole window is always in view. */
void p2c_scroll_to(int16_t x, int16_t y);

#endif
