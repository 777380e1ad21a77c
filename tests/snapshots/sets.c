P2C_DECLARE_SET(p2c_set256, 0, 4);

typedef enum { Bold, Italic, Underlined } Flag;
typedef p2c_set256 Letters; /* set of char */

static uint8_t style;
static Letters seen;
static unsigned char c;

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    style = p2c_bits(Bold, Italic) & ~p2c_bit(Bold);
    style |= p2c_bit(Underlined);
    seen = p2c_set256_empty();
    c = p2c_read_char(&input);
    if ((c >= 'a' && c <= 'z') || c == '_') {
        p2c_set256_include(&seen, c);
    }
    if (p2c_set256_has(&seen, c) && style != 0 &&
        p2c_set256_subset(seen, p2c_set256_range('a', 'z'))) {
        p2c_write_text(&output, "yes\n");
    }
    return p2c_finish();
}

/* ======== The translation: the operations of its sets ======== */

P2C_IMPLEMENT_SET(p2c_set256, 0, 4);
