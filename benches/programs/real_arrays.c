/* The twin of real_arrays.pas. */

#include <stdio.h>
#include <string.h>

enum { SIZE = 200 };

typedef double matrix[SIZE][SIZE];

static matrix a, b, c;

static void multiply(matrix left, matrix right, matrix product)
{
    for (int i = 0; i < SIZE; i++) {
        for (int j = 0; j < SIZE; j++) {
            double sum = 0;
            for (int k = 0; k < SIZE; k++) {
                sum += left[i][k] * right[k][j];
            }
            product[i][j] = sum;
        }
    }
}

static void relax(matrix before, matrix after)
{
    for (int i = 1; i < SIZE - 1; i++) {
        for (int j = 1; j < SIZE - 1; j++) {
            after[i][j] =
                0.25 * (before[i - 1][j] + before[i + 1][j] + before[i][j - 1] + before[i][j + 1]);
        }
    }
}

static double trace(matrix m)
{
    double sum = 0;
    for (int i = 0; i < SIZE; i++) {
        sum += m[i][i];
    }
    return sum;
}

int main(void)
{
    for (int i = 1; i <= SIZE; i++) {
        for (int j = 1; j <= SIZE; j++) {
            a[i - 1][j - 1] = i * j % 17 / 16.0;
            b[i - 1][j - 1] = (i + j) % 5 / 400.0;
        }
    }
    for (int pass = 0; pass < 20; pass++) {
        multiply(a, b, c);
        multiply(c, b, a);
    }
    printf("%.4f\n", trace(a));
    for (int i = 0; i < SIZE; i++) {
        a[0][i] = 100;
    }
    memcpy(c, a, sizeof c);
    for (int pass = 0; pass < 3000; pass++) {
        relax(a, c);
        relax(c, a);
    }
    printf("%.4f\n", trace(a));
    return 0;
}
