#include "wincrt.h"

#include "../files/text_read.h"

p2c_CrtPoint p2c_window_org;
p2c_CrtPoint p2c_window_size;
p2c_CrtPoint p2c_screen_size = {80, 25};
p2c_CrtPoint p2c_origin;
unsigned char p2c_window_title[80];
unsigned char *p2c_inactive_title;
bool p2c_auto_tracking = true;

/* Closing the window ended the program. */
void p2c_done_win_crt(void)
{
    p2c_halt(0);
}

uint16_t p2c_read_buf(unsigned char *buffer, uint16_t count)
{
    p2c_file console = {p2c_console_in, NULL, NULL};
    uint16_t length = 0;
    while (length + 2 < count && !p2c_tp_eoln(&console)) {
        buffer[length++] = p2c_tp_read_char(&console);
    }
    p2c_tp_readln(&console);
    for (const char *end = "\r\n"; *end && length < count; end++) {
        buffer[length++] = (unsigned char)*end;
    }
    return length;
}

void p2c_write_buf(const void *buffer, uint16_t count)
{
    p2c_crt_write(buffer, count);
}

void p2c_crt_write_char(unsigned char c)
{
    p2c_crt_write(&c, 1);
}

void p2c_cursor_to(int16_t x, int16_t y)
{
    p2c_cursor = (p2c_CrtPoint){x, y};
    p2c_crt_refresh();
}

void p2c_scroll_to(int16_t x, int16_t y)
{
    (void)x, (void)y;
}
