#include "screen.h"

#include "../files/files.h"
#include "../host/os.h"
#include "cp437.h"

enum { P2C_PC_COLUMNS = 80, P2C_PC_ROWS = 25, P2C_MOST_ROWS = 255, P2C_NORMAL_ATTRIBUTE = 7 };

p2c_area p2c_screen_area = {0, 0, P2C_PC_COLUMNS - 1, P2C_PC_ROWS - 1};
bool p2c_screen_drawn;

typedef struct {
    uint32_t glyph; /* 0 if never written */
    uint8_t attribute;
} p2c_cell;

/* A copy of the screen, from which windows are scrolled. */
static p2c_cell p2c_cells[P2C_MOST_ROWS][P2C_PC_COLUMNS];

/* The terminal's own state. Until the screen is first cleared, row 0 is the line on which the
   program started, and all moves are relative: what was there before is never overwritten. */
static struct {
    int x, y; /* x is -1 after the last column, where terminals differ */
    uint8_t attribute;
    bool anchored, tall, hidden, failed;
    size_t queued;
    unsigned char queue[4096];
} p2c_display;

static void p2c_send_queue(void)
{
    p2c_display.failed |= !p2c_put_bytes(&p2c_stdout, p2c_display.queue, p2c_display.queued);
    p2c_display.queued = 0;
}

void p2c_screen_send(const void *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (p2c_display.queued == sizeof p2c_display.queue) {
            p2c_send_queue();
        }
        p2c_display.queue[p2c_display.queued++] = ((const unsigned char *)bytes)[i];
    }
}

static void p2c_send_text(const char *text)
{
    p2c_screen_send(text, strlen(text));
}

/* A control sequence with one number, or with two if the second is positive. */
static void p2c_send_control(int first, int second, char command)
{
    char text[32];
    if (second > 0) {
        snprintf(text, sizeof text, "\033[%d;%d%c", first, second, command);
    } else {
        snprintf(text, sizeof text, "\033[%d%c", first, command);
    }
    p2c_send_text(text);
}

void p2c_screen_open(void)
{
    int columns = P2C_PC_COLUMNS, rows = P2C_PC_ROWS;
    p2c_screen_drawn = p2c_os_is_terminal(0) && p2c_os_is_terminal(1);
    p2c_display.attribute = P2C_NORMAL_ATTRIBUTE;
    if (p2c_screen_drawn) {
        p2c_os_guard_screen(); /* first, since it notes how the screen was */
        p2c_os_open_screen(&columns, &rows);
    }
    p2c_display.tall = rows > P2C_MOST_ROWS;
    p2c_screen_area.right = (columns < P2C_PC_COLUMNS ? columns : P2C_PC_COLUMNS) - 1;
    p2c_screen_area.bottom = (p2c_display.tall ? P2C_MOST_ROWS : rows) - 1;
}

/* Light gray on black stands for the terminal's own colours. */
static void p2c_use_colours(uint8_t attribute)
{
    static const char ansi_colours[] = {0, 4, 2, 6, 1, 5, 3, 7};
    if (attribute == p2c_display.attribute) {
        return;
    }
    p2c_display.attribute = attribute;
    p2c_send_text(attribute & 128 ? "\033[0;5m" : "\033[0m");
    if ((attribute & 127) != P2C_NORMAL_ATTRIBUTE) {
        p2c_send_control((attribute & 8 ? 90 : 30) + ansi_colours[attribute & 7],
                         40 + ansi_colours[attribute >> 4 & 7], 'm');
    }
}

static void p2c_move_cursor(int x, int y)
{
    if (x == p2c_display.x && y == p2c_display.y) {
        return;
    }
    if (p2c_display.anchored && !(x == 0 && y == p2c_display.y + 1)) {
        p2c_send_control(y + 1, x + 1, 'H');
    } else {
        if (y < p2c_display.y) {
            p2c_send_control(p2c_display.y - y, 0, 'A');
        }
        for (; p2c_display.y < y; p2c_display.y++) {
            /* The terminal may scroll, and would fill the new line with the present colour. */
            p2c_use_colours(p2c_display.anchored ? p2c_display.attribute : P2C_NORMAL_ATTRIBUTE);
            p2c_send_text("\n");
        }
        p2c_send_text("\r");
        if (x > 0) {
            p2c_send_control(x, 0, 'C');
        }
    }
    p2c_display.x = x;
    p2c_display.y = y;
}

void p2c_screen_put(int x, int y, uint32_t glyph, uint8_t attribute)
{
    unsigned char bytes[4];
    p2c_cells[y][x] = (p2c_cell){glyph, attribute};
    p2c_move_cursor(x, y);
    p2c_use_colours(glyph ? attribute : P2C_NORMAL_ATTRIBUTE);
    p2c_screen_send(bytes, p2c_utf8_encode(bytes, glyph ? glyph : ' '));
    p2c_display.x = x < p2c_screen_area.right ? x + 1 : -1;
}

static bool p2c_is_whole_screen(p2c_area area)
{
    return memcmp(&area, &p2c_screen_area, sizeof area) == 0;
}

void p2c_screen_clear(p2c_area area, uint8_t attribute)
{
    bool whole = p2c_is_whole_screen(area), to_edge = area.right == p2c_screen_area.right;
    if (whole) {
        p2c_use_colours(attribute);
        p2c_send_text("\033[H\033[2J");
        p2c_display.x = p2c_display.y = 0;
        p2c_display.anchored = true;
    }
    for (int y = area.top; y <= area.bottom; y++) {
        if (to_edge && !whole) {
            p2c_move_cursor(area.left, y);
            p2c_use_colours(attribute);
            p2c_send_text("\033[K");
        }
        for (int x = area.left; x <= area.right; x++) {
            p2c_cells[y][x] = (p2c_cell){' ', attribute};
            if (!to_edge) {
                p2c_screen_put(x, y, ' ', attribute);
            }
        }
    }
}

void p2c_screen_scroll(p2c_area area, bool up, uint8_t attribute)
{
    int step = up ? 1 : -1, last = up ? area.bottom : area.top;
    if (up && p2c_is_whole_screen(area) && !p2c_display.tall) {
        /* The terminal scrolls itself, and so keeps the line that leaves in its history. */
        p2c_move_cursor(0, last);
        p2c_send_text("\n");
        memmove(p2c_cells[0], p2c_cells[1], (size_t)last * sizeof *p2c_cells);
    } else {
        for (int y = up ? area.top : area.bottom; y != last; y += step) {
            for (int x = area.left; x <= area.right; x++) {
                p2c_cell cell = p2c_cells[y + step][x];
                p2c_screen_put(x, y, cell.glyph, cell.attribute);
            }
        }
    }
    p2c_screen_clear((p2c_area){area.left, last, area.right, last}, attribute);
}

bool p2c_screen_show(int x, int y)
{
    if (p2c_screen_drawn) {
        p2c_move_cursor(x, y);
    }
    p2c_send_queue();
    return (!p2c_screen_drawn || p2c_stream_flush(&p2c_stdout)) && !p2c_display.failed;
}

void p2c_screen_hide_cursor(bool hidden)
{
    if (p2c_screen_drawn && hidden != p2c_display.hidden) {
        p2c_display.hidden = hidden;
        p2c_send_text(hidden ? "\033[?25l" : "\033[?25h");
    }
}

void p2c_screen_close(void)
{
    p2c_screen_hide_cursor(false);
    p2c_use_colours(P2C_NORMAL_ATTRIBUTE);
    p2c_send_queue();
}
