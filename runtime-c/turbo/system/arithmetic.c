#include "arithmetic.h"

#include "../host/os.h"

int32_t p2c_rand_seed;

void p2c_randomize(void)
{
    p2c_rand_seed = (int32_t)((uint32_t)p2c_os_now() * UINT32_C(2654435761));
}
