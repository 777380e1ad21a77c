static int32_t int_, y1_, errno_;

static void Helper(void)
{
    int_ = 1;
}

static void First(void)
{
    Helper();
}

static void Second_Helper(void)
{
    y1_ = 2;
}

static void Second(void)
{
    int32_t memcpy[2] = { 0 };
    int32_t other[2] = { 0 };

    Second_Helper();
    memcpy[0] = 1;
    other[1] = memcpy[0];
    errno_ = other[1];
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    First();
    Second();
    return p2c_finish();
}
