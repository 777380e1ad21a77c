struct action_closure {
    void (*code)(const void *, int32_t);
    const void *up;
};

static inline void Times(int32_t n, struct action_closure action)
{
    for (int64_t i = 1; i <= n; i++) {
        action.code(action.up, i);
    }
}

struct Sum_frame {
    int32_t total;
};

struct Sum_display {
    struct Sum_frame *Sum;
};

static void Add(const struct Sum_display *up, int32_t i)
{
    up->Sum->total += i;
}

static void Add_code(const void *up, int32_t i)
{
    Add(up, i);
}

static void Sum(void)
{
    struct Sum_frame frame = { 0 };
    const struct Sum_display display = { &frame };

    frame.total = 0;
    Times(10, (struct action_closure){ Add_code, &display });
    p2c_printf("%11d\n", frame.total);
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    Sum();
    return p2c_finish();
}
