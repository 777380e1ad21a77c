typedef struct Point {
    int16_t x, y;
} Point;

/* The days of each month. */
static uint8_t Days[6] = {
    31, 28, 31, /* first quarter */
    30, 31, 30, /* second quarter */
};
static unsigned char Names[3][5 + 1] = {
    /* 0 */ "\004zero", /* 1 */ "\003one", /* 2 */ "\003two",
}; /* in English */
static Point Corners[3] = {
    /* The origin comes first,
       and the rest follow clockwise. */
    { .x = 0, .y = 0 },
    { .x = 0, .y = 9 }, /* top */
    {
        .x = 9, /* right */
        .y = 9,
    },
};

/* Prints one of each. */
static void Show(void)
{
    /* Local, too. */
    static int16_t Steps[2] = {
        -1, /* back */
        1, /* forth */
    };

    p2c_tp_printf("%d%P%d%d\n", Days[0], Names[1], Corners[1].y, Steps[0]);
}

int main(int argc, char **argv)
{
    p2c_start_turbo(argc, argv);
    Show();
    return p2c_finish();
}
