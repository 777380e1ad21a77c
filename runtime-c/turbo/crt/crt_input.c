/* Crt's input: single keys, and lines edited inside the window. */

#include "../files/text_read.h"
#include "../host/os.h"
#include "cp437.h"
#include "crt.h"
#include "ctrl_c.h"
#include "keyboard.h"
#include "screen.h"

bool p2c_check_break = true;
bool p2c_check_eof;
uint8_t p2c_buf_len = 255;

static struct {
    bool terminal;
    bool ended;    /* no more keys will come */
    bool polled;   /* KeyPressed has just said no */
    int scan_code; /* what ReadKey owes after a #0 */
    int patience;
} p2c_keys;

/* A program that goes on asking for input after its end is in a loop that it will never leave.
   A key counts for more than a line, since every Eof asks for a line. */
enum { P2C_PATIENCE = 10000, P2C_KEY_COST = 40 };

static void p2c_ask_past_end(int cost)
{
    p2c_keys.patience -= cost;
    if (p2c_keys.patience < 0) {
        p2c_keys.patience = P2C_PATIENCE; /* for the exit procedures */
        p2c_fail(100, "Crt", "the program keeps waiting for input, which has ended");
    }
}

static void p2c_await_input(void)
{
    bool is_ready;
    do {
        is_ready = p2c_os_input_ready(P2C_CTRL_C_DELAY);
        p2c_check_ctrl_c();
    } while (!is_ready);
}

/* The `read` of standard input, where it is not read key by key. */
static size_t p2c_read_until_ctrl_c(p2c_stream *s, void *bytes, size_t count)
{
    p2c_flush_all(true); /* a prompt must show before the wait */
    p2c_await_input();
    return p2c_read_stdio(s, bytes, count);
}

static int32_t p2c_wait_for_key(void)
{
    int32_t key;
    p2c_crt_refresh();
    p2c_os_raw_keyboard(p2c_check_break);
    do {
        if (!p2c_terminal_has_key()) {
            p2c_await_input();
        }
        key = p2c_terminal_key();
    } while (key == P2C_SCAN_CODE); /* a sequence that stands for none of the PC's keys */
    if (key == P2C_CTRL_C && p2c_check_break) { /* where the system has not done so itself */
        p2c_obey_ctrl_c();
    }
    return key;
}

bool p2c_key_pressed(void)
{
    p2c_check_ctrl_c();
    if (p2c_keys.scan_code != 0) {
        return true;
    }
    if (p2c_keys.terminal && !p2c_keys.ended) {
        p2c_os_raw_keyboard(p2c_check_break);
        return p2c_terminal_has_key();
    }
    if (!p2c_keys.ended && p2c_stdin.next == p2c_stdin.read_end && !p2c_os_input_ready(0)) {
        p2c_crt_refresh();
        return false;
    }
    if (!p2c_keys.ended && p2c_fill_text(&p2c_stdin)) {
        return true;
    }
    /* After the end, no and then yes: this ends both the loops that wait and those that drain. */
    bool polled = p2c_keys.polled;
    p2c_keys.ended = true;
    p2c_keys.polled = !polled;
    return polled;
}

unsigned char p2c_read_key(void)
{
    p2c_check_ctrl_c();
    int32_t key = p2c_keys.scan_code;
    p2c_keys.scan_code = 0;
    p2c_keys.polled = false;
    if (key != 0) {
        return (unsigned char)key;
    }
    key = p2c_keys.terminal ? p2c_wait_for_key() : p2c_redirected_key();
    if (key == P2C_NO_KEY) { /* Enter and Esc by turns get past most prompts */
        static bool entered;
        p2c_keys.ended = true;
        p2c_ask_past_end(P2C_KEY_COST);
        entered = !entered;
        return entered ? '\r' : P2C_ESCAPE;
    }
    if (key > P2C_SCAN_CODE) {
        p2c_keys.scan_code = key - P2C_SCAN_CODE;
        return 0;
    }
    if (key > 127 && p2c_keys.terminal) {
        unsigned char byte = p2c_cp437_byte((uint32_t)key);
        return byte ? byte : '?';
    }
    return (unsigned char)key;
}

/* Takes the last character off a line of UTF-8 and off the screen, and gives the new length. */
static size_t p2c_take_back(const unsigned char *line, size_t length)
{
    while (line[--length] >> 6 == 2) {
    }
    p2c_crt_rub_out();
    return length;
}

/* Lets the user type a line, which ends in CR LF as under DOS; 0 at the end of the input. */
static size_t p2c_edit_line(unsigned char *line)
{
    size_t length = 0, limit = p2c_buf_len;
    p2c_buf_len = 255;
    for (int32_t key; (key = p2c_wait_for_key()) != '\r';) {
        if (key == P2C_NO_KEY) {
            return length;
        }
        if ((key == P2C_CTRL_Z && p2c_check_eof) || (key == P2C_CTRL_D && length == 0)) {
            line[length] = P2C_CTRL_Z;
            return length + 1;
        }
        if (key == '\b' && length > 0) {
            length = p2c_take_back(line, length);
        }
        while (key == P2C_ESCAPE && length > 0) {
            length = p2c_take_back(line, length);
        }
        if ((key >= ' ' || key == '\t') && key < P2C_SCAN_CODE) {
            size_t count = p2c_utf8_encode(line + length, key == '\t' ? ' ' : (uint32_t)key);
            if (length + count <= limit) {
                p2c_crt_write(line + length, count);
                length += count;
            }
        }
    }
    p2c_crt_write("\r\n", 2);
    line[length++] = '\r';
    line[length++] = '\n';
    return length;
}

/* One line at a time, so that what follows it is left for ReadKey. */
static size_t p2c_copy_line(unsigned char *line, size_t capacity)
{
    p2c_os_restore_keyboard();
    if (!p2c_fill_text(&p2c_stdin)) {
        return 0;
    }
    size_t count = (size_t)(p2c_stdin.read_end - p2c_stdin.next);
    count = count < capacity ? count : capacity;
    const unsigned char *end = memchr(p2c_stdin.next, '\n', count);
    count = p2c_stream_read(&p2c_stdin, line, end ? (size_t)(end - p2c_stdin.next) + 1 : count);
    if (line[count - 1] == '\r' && p2c_fill_text(&p2c_stdin) && *p2c_stdin.next == '\n') {
        line[count++] = *p2c_stdin.next++;
    }
    return count;
}

static size_t p2c_read_console(p2c_stream *s, void *bytes, size_t capacity)
{
    (void)s;
    p2c_check_ctrl_c();
    size_t count = p2c_screen_drawn ? p2c_edit_line(bytes) : p2c_copy_line(bytes, capacity - 1);
    if (count == 0) {
        p2c_ask_past_end(1);
    }
    return count;
}

p2c_stream *p2c_start_crt_input(void)
{
    static unsigned char line[1024];
    static p2c_stream lines = {.next = line, .read_end = line, .write_end = line, .buffer = line,
                               .capacity = sizeof line, .mode = P2C_READING,
                               .read = p2c_read_console};
    p2c_keys.terminal = p2c_os_is_terminal(0);
    p2c_keys.patience = P2C_PATIENCE;
    p2c_stdin.read = p2c_read_until_ctrl_c;
    if (p2c_screen_drawn) {
        p2c_os_raw_keyboard(p2c_check_break);
    }
    return &lines;
}
