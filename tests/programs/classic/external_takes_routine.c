#include <stdint.h>

void each(void (*visit)(int32_t))
{
    visit(1);
    visit(2);
}
