/* The Crt unit. Coordinates count from 1, within the current window. */

#ifndef P2C_TURBO_CRT_H
#define P2C_TURBO_CRT_H

#include "../../files/stream.h"

/* CheckBreak, CheckEOF, CheckSnow and DirectVideo. The last two have no effect. */
extern bool p2c_check_break;
extern bool p2c_check_eof;
extern bool p2c_check_snow;
extern bool p2c_direct_video;

/* LastMode, TextAttr, WindMin and WindMax. */
extern uint16_t p2c_last_mode;
extern uint8_t p2c_text_attr;
extern uint16_t p2c_wind_min;
extern uint16_t p2c_wind_max;

typedef struct {
    int16_t X, Y;
} p2c_CrtPoint;

/* The cursor's place on the whole screen, counting from 0. It is WinCrt's Cursor. */
extern p2c_CrtPoint p2c_cursor;

/* Turbo 3's BufLen: the most characters that the next line typed may have. */
extern uint8_t p2c_buf_len;

/* Takes over `input` and `output`. */
void p2c_start_crt(void);

/* AssignCrt */
void p2c_assign_crt(p2c_file *f);

/* KeyPressed */
bool p2c_key_pressed(void);

/* ReadKey. A function or cursor key gives #0 and then its scan code. */
unsigned char p2c_read_key(void);

/* TextMode */
void p2c_text_mode(uint16_t mode);

/* Window */
void p2c_window(uint8_t x1, uint8_t y1, uint8_t x2, uint8_t y2);

/* GotoXY */
void p2c_goto_xy(uint8_t x, uint8_t y);

/* WhereX */
uint8_t p2c_where_x(void);

/* WhereY */
uint8_t p2c_where_y(void);

/* ClrScr */
void p2c_clr_scr(void);

/* ClrEol */
void p2c_clr_eol(void);

/* InsLine */
void p2c_ins_line(void);

/* DelLine */
void p2c_del_line(void);

/* TextColor */
void p2c_text_color(uint8_t color);

/* TextBackground */
void p2c_text_background(uint8_t color);

/* LowVideo */
void p2c_low_video(void);

/* HighVideo */
void p2c_high_video(void);

/* NormVideo */
void p2c_norm_video(void);

/* Delay */
void p2c_delay(uint16_t milliseconds);

/* Sound. A terminal has no tones, so it is silent. */
void p2c_sound(uint16_t hertz);

/* NoSound */
void p2c_no_sound(void);

/* CursorOn */
void p2c_cursor_on(void);

/* CursorOff */
void p2c_cursor_off(void);

/* From now on a '\n' keeps the cursor's column, unless p2c_crt_writeln writes it. */
void p2c_crt_keep_column(void);
void p2c_crt_writeln(p2c_file *f);

/* Writes at the cursor, and moves it; false if standard output has failed. */
bool p2c_crt_write(const void *chars, size_t count);

/* Erases the character before the cursor and moves there, across the window's edge too. */
void p2c_crt_rub_out(void);

/* Readies the keyboard, and gives the stream of the lines typed at it. */
p2c_stream *p2c_start_crt_input(void);

/* Shows all that has been written. */
void p2c_crt_refresh(void);

#endif
