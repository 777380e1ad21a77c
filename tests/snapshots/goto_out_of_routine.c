struct Search_frame {
    int32_t limit;
    int32_t result;
    int32_t found;
    p2c_jump_target labels;
};

struct Search_display {
    struct Search_frame *Search;
};

P2C_BEGIN_RECURSION

static void Visit(const struct Search_display *up, int32_t n)
{
    if (n * n > up->Search->limit) {
        up->Search->found = n;
        p2c_goto(&up->Search->labels, 1);
    }
    Visit(up, n + 1);
}

P2C_END_RECURSION

/* Runs from the start, and again from the label of each goto out of an inner routine. */
static void Search_body(void *context, int label)
{
    struct Search_frame *frame = context;
    const struct Search_display display = { frame };

    switch (label) {
    case 1:
        goto label_1;
    }
    Visit(&display, 1);
label_1:
    frame->result = frame->found;
}

static int32_t Search(int32_t limit)
{
    struct Search_frame frame = { .limit = limit };

    p2c_run_with_labels(&frame.labels, Search_body, &frame);
    return frame.result;
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    p2c_printf("%11d\n", Search(50));
    return p2c_finish();
}
