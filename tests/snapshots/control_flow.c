typedef enum { Mon, Tue, Wed } Day;

static int32_t n, total;

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    n = p2c_read_int(&input);
    total = 0;

    /* Three kinds of loop. */
    while (n > 100) {
        n /= 2;
    }
    do {
        total += n; /* running sum */
        n--;
    } while (n >= 0);
    for (Day d = Mon; d <= Wed; d++) {
        switch (d) {
        case Mon:
        case Tue:
            total *= 2;
            break;
        case Wed:
            if (total > 50) {
                goto label_9;
            }
            break;
        }
    }
    for (int32_t c = 'z'; c >= 'a'; c--) {
        p2c_write_char(&output, c);
    }

    if (total < 10) {
        p2c_write_text(&output, "small\n");
    } else if (total < 100) {
        p2c_write_text(&output, "medium\n");
    } else {
        p2c_write_text(&output, "large\n");
    }
label_9:
    return p2c_finish();
}
