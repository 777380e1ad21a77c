#include <stdint.h>
#include <stdio.h>

void Journal_start(void);
void Note(int16_t Number);

int main(void)
{
    puts("C first");
    Journal_start();
    Journal_start();
    Note(1);
    puts("C between");
    Note(2);
    return 0;
}
