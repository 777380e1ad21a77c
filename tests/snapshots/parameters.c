typedef int32_t Row[3];

static Row r;
static double m[2][2];

static void Swap(int32_t *a, int32_t *b)
{
    int32_t t = *a;

    *a = *b;
    *b = t;
}

/* Changes its own copy. */
static int32_t Reversed(const Row v_in)
{
    Row v;

    memcpy(v, v_in, sizeof(Row));
    Swap(&v[0], &v[2]);
    return v[0];
}

static void Zero(double *a, int32_t top, int32_t bottom, int32_t left, int32_t right)
{
    for (int64_t i = top; i <= bottom; i++) {
        for (int64_t j = left; j <= right; j++) {
            a[(i - top) * (right - left + 1) + (j - left)] = 0.0;
        }
    }
}

static inline int32_t Twice(int32_t (*f)(const Row))
{
    return f(r) + f(r);
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    Zero((double *)m, 0, 1, 1, 2);
    p2c_printf("%11d\n", Twice(Reversed));
    return p2c_finish();
}
