#include "printer.h"

p2c_file p2c_lst;

void p2c_start_printer(void)
{
    static bool is_started;
    if (is_started) {
        return;
    }
    is_started = true;
    p2c_assign(&p2c_lst, P2C_STR("PRN"));
    p2c_rewrite_text(&p2c_lst);
}
