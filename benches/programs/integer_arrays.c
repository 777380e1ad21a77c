/* The twin of integer_arrays.pas. */

#include <stdbool.h>
#include <stdio.h>

enum { NODES = 400, FAR = 1000000, LIMIT = 2000000 };

static int distance[NODES][NODES];
static bool composite[LIMIT + 1];
static unsigned seed = 1;

static int random_below(unsigned below)
{
    seed = (seed * 2045 + 1) % 1048576;
    return (int)(seed / 16 % below);
}

static int mean_distance(void)
{
    for (int i = 0; i < NODES; i++) {
        for (int j = 0; j < NODES; j++) {
            distance[i][j] = random_below(10) == 0 ? 1 + random_below(1000) : FAR;
        }
    }
    for (int k = 0; k < NODES; k++) {
        for (int i = 0; i < NODES; i++) {
            int first = distance[i][k];
            for (int j = 0; j < NODES; j++) {
                int through = first + distance[k][j];
                if (through < distance[i][j]) {
                    distance[i][j] = through;
                }
            }
        }
    }
    int total = 0;
    for (int i = 0; i < NODES; i++) {
        for (int j = 0; j < NODES; j++) {
            total += distance[i][j];
        }
    }
    return total / NODES;
}

static int primes(int upto)
{
    for (int i = 2; i <= upto; i++) {
        composite[i] = false;
    }
    int count = 0;
    for (int i = 2; i <= upto; i++) {
        if (!composite[i]) {
            count++;
            for (int multiple = 2 * i; multiple <= upto; multiple += i) {
                composite[multiple] = true;
            }
        }
    }
    return count;
}

int main(void)
{
    for (int pass = 1; pass <= 5; pass++) {
        printf("%d\n", mean_distance());
        printf("%d\n", primes(LIMIT - 1000 * pass));
    }
    return 0;
}
