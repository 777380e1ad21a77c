#include "printer.h"

p2c_file p2c_lst;

void p2c_start_printer(void)
{
    p2c_assign(&p2c_lst, P2C_STR("PRN"));
    p2c_rewrite_text(&p2c_lst);
}
