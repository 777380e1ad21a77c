/* Crt's output: windows, the cursor and colours. */

#include "crt.h"

#include "../files/files.h"
#include "../files/text_write.h"
#include "../host/os.h"
#include "../system/system.h"
#include "cp437.h"
#include "ctrl_c.h"
#include "screen.h"

bool p2c_check_snow;
bool p2c_direct_video = true;
uint16_t p2c_last_mode = 3;
uint8_t p2c_text_attr = 7;
uint16_t p2c_wind_min;
uint16_t p2c_wind_max;
p2c_CrtPoint p2c_cursor;

/* What is known of plain text: whether it goes to a terminal, whether its last line is begun,
   and where the cursor was when it ended. */
static struct {
    bool visible, midline;
    p2c_CrtPoint end;
} p2c_plain;

static int p2c_clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

/* The window. Programs may assign WindMin and WindMax, so it and the cursor are kept in bounds. */
static p2c_area p2c_current_window(void)
{
    p2c_area window;
    window.left = p2c_clamp(p2c_wind_min & 255, 0, p2c_screen_area.right);
    window.top = p2c_clamp(p2c_wind_min >> 8, 0, p2c_screen_area.bottom);
    window.right = p2c_clamp(p2c_wind_max & 255, window.left, p2c_screen_area.right);
    window.bottom = p2c_clamp(p2c_wind_max >> 8, window.top, p2c_screen_area.bottom);
    p2c_cursor.X = (int16_t)p2c_clamp(p2c_cursor.X, window.left, window.right);
    p2c_cursor.Y = (int16_t)p2c_clamp(p2c_cursor.Y, window.top, window.bottom);
    return window;
}

/* The program may have changed CheckBreak since it last used the keyboard. */
static void p2c_heed_check_break(void)
{
    p2c_check_ctrl_c();
    if (p2c_screen_drawn) {
        p2c_os_raw_keyboard(p2c_check_break);
    }
}

static bool p2c_show_cursor(void)
{
    p2c_check_ctrl_c();
    p2c_current_window();
    return p2c_screen_show(p2c_cursor.X, p2c_cursor.Y);
}

void p2c_crt_refresh(void)
{
    p2c_show_cursor();
    p2c_stream_flush(&p2c_stdout);
}

static void p2c_next_line(p2c_area window)
{
    p2c_cursor.X = (int16_t)window.left;
    if (p2c_cursor.Y < window.bottom) {
        p2c_cursor.Y++;
    } else if (p2c_screen_drawn) {
        p2c_screen_scroll(window, true, p2c_text_attr);
    }
}

static void p2c_put_glyph(p2c_area window, uint32_t glyph)
{
    if (p2c_screen_drawn) {
        p2c_screen_put(p2c_cursor.X, p2c_cursor.Y, glyph, p2c_text_attr);
    }
    if (p2c_cursor.X++ == window.right) {
        p2c_next_line(window);
    }
}

/* Whether '\n' only moves down, as on the PC. Otherwise it also stands for the end of a line. */
static bool p2c_feed_keeps_column;

void p2c_crt_keep_column(void)
{
    p2c_feed_keeps_column = true;
}

void p2c_crt_writeln(p2c_file *f)
{
    bool keeps_column = p2c_feed_keeps_column;
    p2c_feed_keeps_column = false;
    p2c_tp_writeln(f);
    p2c_feed_keeps_column = keeps_column;
}

/* Obeys a control character; false for one that the PC showed as a symbol. */
static bool p2c_obey_control(p2c_area window, unsigned char c)
{
    switch (c) {
    case '\a':
        p2c_screen_send("\a", p2c_screen_drawn);
        return true;
    case '\b':
        p2c_cursor.X = (int16_t)(p2c_cursor.X - (p2c_cursor.X > window.left));
        return true;
    case '\t':
        do {
            p2c_put_glyph(window, ' ');
        } while ((p2c_cursor.X - window.left) % 8 != 0);
        return true;
    case '\n': {
        int16_t column = (int16_t)(p2c_feed_keeps_column ? p2c_cursor.X : window.left);
        p2c_next_line(window);
        p2c_cursor.X = column;
        return true;
    }
    case '\r':
        p2c_cursor.X = (int16_t)window.left;
        return true;
    default:
        return false;
    }
}

/* In plain text, blanks or a line end keep apart what a move of the cursor would have. */
static void p2c_separate_plain_text(void)
{
    if (p2c_plain.midline && (p2c_cursor.Y != p2c_plain.end.Y || p2c_cursor.X < p2c_plain.end.X)) {
        p2c_screen_send("\n", 1);
    } else if (p2c_plain.midline) {
        for (int x = p2c_plain.end.X; x < p2c_cursor.X; x++) {
            p2c_screen_send(" ", 1);
        }
    }
}

bool p2c_crt_write(const void *chars, size_t count)
{
    const unsigned char *text = chars;
    p2c_heed_check_break();
    p2c_area window = p2c_current_window();
    bool utf8 = p2c_looks_like_utf8(text, count), plain = !p2c_screen_drawn && count > 0;
    if (plain && text[0] != '\n') {
        p2c_separate_plain_text();
    }
    for (size_t i = 0, length; i < count; i += length) {
        length = utf8 ? p2c_utf8_length(text[i]) : 1;
        uint32_t glyph = length > 1 ? p2c_utf8_decode(text + i, length) : p2c_cp437_glyph(text[i]);
        bool obeyed = text[i] < ' ' && p2c_obey_control(window, text[i]);
        if (!obeyed) {
            p2c_put_glyph(window, glyph);
        }
        if (plain && p2c_plain.visible && !obeyed) {
            unsigned char bytes[4];
            p2c_screen_send(bytes, p2c_utf8_encode(bytes, glyph));
        } else if (plain) {
            p2c_screen_send(text + i, length);
        }
    }
    if (plain) {
        p2c_plain.midline = text[count - 1] != '\n';
        p2c_plain.end = p2c_cursor;
    }
    return p2c_screen_show(p2c_cursor.X, p2c_cursor.Y);
}

void p2c_crt_rub_out(void)
{
    p2c_area window = p2c_current_window();
    if (p2c_cursor.X > window.left) {
        p2c_cursor.X--;
    } else if (p2c_cursor.Y > window.top) {
        p2c_cursor = (p2c_CrtPoint){(int16_t)window.right, (int16_t)(p2c_cursor.Y - 1)};
    }
    p2c_screen_put(p2c_cursor.X, p2c_cursor.Y, ' ', p2c_text_attr);
    p2c_show_cursor();
}

static bool p2c_write_screen(p2c_stream *s, const void *bytes, size_t count)
{
    (void)s;
    return p2c_crt_write(bytes, count);
}

static void p2c_stop_crt(void)
{
    p2c_check_ctrl_c();
    p2c_screen_close();
    p2c_os_restore_keyboard();
}

static void p2c_set_window(int left, int top, int right, int bottom)
{
    p2c_wind_min = (uint16_t)(top << 8 | left);
    p2c_wind_max = (uint16_t)(bottom << 8 | right);
    p2c_cursor = (p2c_CrtPoint){(int16_t)left, (int16_t)top};
}

void p2c_start_crt(void)
{
    /* No buffer, since text takes the colours and the window of the moment. */
    static unsigned char nothing[1];
    static p2c_stream screen = {.next = nothing, .read_end = nothing, .write_end = nothing,
                                .buffer = nothing, .mode = P2C_WRITING, .write = p2c_write_screen};
    if (p2c_console_out == &screen) {
        return;
    }
    p2c_screen_open();
    p2c_watch_ctrl_c();
    p2c_plain.visible = p2c_os_is_terminal(1);
    p2c_set_window(0, 0, p2c_screen_area.right, p2c_screen_area.bottom);
    p2c_last_exit_proc = p2c_stop_crt;
    output.stream = p2c_console_out = &screen;
    input.stream = p2c_console_in = p2c_start_crt_input();
}

void p2c_assign_crt(p2c_file *f)
{
    p2c_assign(f, P2C_STR("CON"));
}

/* The PC's screen may be larger than the terminal. What lies beyond is drawn at the edge. */
static bool p2c_is_on_screen(int x, int y)
{
    int bottom = p2c_last_mode & 256 ? 49 : 24;
    return x < 80 && (y <= bottom || y <= p2c_screen_area.bottom);
}

void p2c_window(uint8_t x1, uint8_t y1, uint8_t x2, uint8_t y2)
{
    if (x1 >= 1 && y1 >= 1 && x1 <= x2 && y1 <= y2 && p2c_is_on_screen(x2 - 1, y2 - 1)) {
        p2c_set_window(x1 - 1, y1 - 1, x2 - 1, y2 - 1);
        p2c_show_cursor();
    }
}

void p2c_goto_xy(uint8_t x, uint8_t y)
{
    p2c_area window = p2c_current_window();
    int column = window.left + x - 1, row = window.top + y - 1;
    bool inside = (column <= window.right || window.right == p2c_screen_area.right) &&
                  (row <= window.bottom || window.bottom == p2c_screen_area.bottom);
    if (x >= 1 && y >= 1 && inside && p2c_is_on_screen(column, row)) {
        p2c_cursor = (p2c_CrtPoint){(int16_t)column, (int16_t)row};
        p2c_show_cursor();
    }
}

uint8_t p2c_where_x(void)
{
    int left = p2c_current_window().left;
    return (uint8_t)(p2c_cursor.X - left + 1);
}

uint8_t p2c_where_y(void)
{
    int top = p2c_current_window().top;
    return (uint8_t)(p2c_cursor.Y - top + 1);
}

void p2c_clr_scr(void)
{
    p2c_area window = p2c_current_window();
    if (p2c_screen_drawn) {
        p2c_screen_clear(window, p2c_text_attr);
    }
    p2c_goto_xy(1, 1);
}

void p2c_text_mode(uint16_t mode)
{
    p2c_last_mode = mode;
    p2c_norm_video();
    int right = (mode & 255) < 2 && p2c_screen_area.right > 39 ? 39 : p2c_screen_area.right;
    p2c_set_window(0, 0, p2c_screen_area.right, p2c_screen_area.bottom);
    p2c_clr_scr();
    p2c_set_window(0, 0, right, p2c_screen_area.bottom);
}

void p2c_clr_eol(void)
{
    p2c_area rest = p2c_current_window();
    rest.left = p2c_cursor.X;
    rest.top = rest.bottom = p2c_cursor.Y;
    if (p2c_screen_drawn) {
        p2c_screen_clear(rest, p2c_text_attr);
        p2c_show_cursor();
    }
}

static void p2c_scroll_from_cursor(bool up)
{
    p2c_area area = p2c_current_window();
    area.top = p2c_cursor.Y;
    if (p2c_screen_drawn) {
        p2c_screen_scroll(area, up, p2c_text_attr);
        p2c_show_cursor();
    }
}

void p2c_ins_line(void)
{
    p2c_scroll_from_cursor(false);
}

void p2c_del_line(void)
{
    p2c_scroll_from_cursor(true);
}

void p2c_text_color(uint8_t color)
{
    p2c_text_attr = (uint8_t)((p2c_text_attr & 0x70) | (color & 15) | (color > 15 ? 128 : 0));
}

void p2c_text_background(uint8_t color)
{
    p2c_text_attr = (uint8_t)((p2c_text_attr & 0x8F) | (color & 7) << 4);
}

void p2c_low_video(void)
{
    p2c_text_attr &= 0xF7;
}

void p2c_high_video(void)
{
    p2c_text_attr |= 8;
}

void p2c_norm_video(void)
{
    p2c_text_attr = 7;
}

void p2c_delay(uint16_t milliseconds)
{
    p2c_crt_refresh();
    p2c_heed_check_break();
    for (int rest = milliseconds; rest > 0; rest -= P2C_CTRL_C_DELAY) {
        p2c_os_sleep(rest < P2C_CTRL_C_DELAY ? rest : P2C_CTRL_C_DELAY);
        p2c_check_ctrl_c();
    }
}

void p2c_sound(uint16_t hertz)
{
    (void)hertz;
}

void p2c_no_sound(void)
{
}

void p2c_cursor_on(void)
{
    p2c_screen_hide_cursor(false);
    p2c_show_cursor();
}

void p2c_cursor_off(void)
{
    p2c_screen_hide_cursor(true);
    p2c_show_cursor();
}
