#include "turbo3.h"

p2c_file p2c_kbd;
p2c_file p2c_con;

/* Turbo 3 put an Esc before a scan code, where later versions put #0. */
static size_t p2c_read_kbd(p2c_stream *s, void *bytes, size_t count)
{
    unsigned char key = p2c_read_key();
    (void)s, (void)count;
    memset(bytes, key == 0 ? 27 : key, 1);
    return 1;
}

void p2c_assign_kbd(p2c_file *f)
{
    static unsigned char key[1];
    static p2c_stream keys = {.next = key, .read_end = key, .write_end = key, .buffer = key,
                              .capacity = sizeof key, .mode = P2C_READING, .read = p2c_read_kbd};
    *f = (p2c_file){&keys, NULL, NULL};
}

void p2c_start_turbo3(void)
{
    static bool is_started;
    if (is_started) {
        return;
    }
    is_started = true;
    p2c_start_crt();
    p2c_assign_kbd(&p2c_kbd);
    p2c_con.stream = p2c_console_out;
}

double p2c_long_file_size(p2c_file *f)
{
    return p2c_file_size(f);
}

double p2c_long_file_pos(p2c_file *f)
{
    return p2c_file_pos(f);
}

void p2c_long_seek(p2c_file *f, double position)
{
    p2c_tp_seek(f, position >= 0 && position <= INT32_MAX ? (int32_t)position : -1);
}
