/* The twin of recursion.pas. */

#include <stdio.h>

static int height[3];
static int moves;

static int fibonacci(int n)
{
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

static int partitions(int n, int largest)
{
    if (n == 0) {
        return 1;
    }
    if (n < 0 || largest == 0) {
        return 0;
    }
    return partitions(n - largest, largest) + partitions(n, largest - 1);
}

static void hanoi(int discs, int source, int target, int spare)
{
    if (discs > 0) {
        hanoi(discs - 1, source, spare, target);
        height[source]--;
        height[target]++;
        moves++;
        hanoi(discs - 1, spare, target, source);
    }
}

int main(void)
{
    for (int n = 35; n <= 37; n++) {
        printf("%d\n", fibonacci(n));
    }
    for (int n = 63; n <= 65; n++) {
        printf("%d\n", partitions(n, n));
    }
    height[0] = 25;
    hanoi(25, 0, 2, 1);
    printf("%d %d\n", moves, height[2]);
    return 0;
}
