typedef struct Entry {
    unsigned char key;
    double amount;
} Entry;

static p2c_file data;
static p2c_file scratch;
static Entry e;
static int32_t n;

static void Entry_encode(unsigned char *image, const void *variable)
{
    const Entry *item = variable;
    memcpy(image, &item->key, 1);
    memcpy(image + 1, &item->amount, 8);
}

static void Entry_decode(void *variable, const unsigned char *image)
{
    Entry *item = variable;
    memcpy(&item->key, image, 1);
    memcpy(&item->amount, image + 1, 8);
}

static const p2c_codec Entry_codec = { sizeof(Entry), 9, Entry_encode, Entry_decode };

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    p2c_own_files(&data, sizeof(p2c_file), "data");
    p2c_own_files(&scratch, sizeof(p2c_file), "scratch");
    p2c_bind_files(1, &data, "data");
    p2c_rewrite_coded(&data, &Entry_codec);
    while (!p2c_eof(&input)) {
        e.key = p2c_read_char(&input);
        e.amount = p2c_read_real(&input);
        p2c_readln(&input);
        p2c_write_coded(&data, &e);
    }
    p2c_rewrite_typed(&scratch, sizeof(int32_t));
    *(int32_t *)p2c_item_buffer(&scratch, sizeof(int32_t)) = 1;
    p2c_put(&scratch);
    p2c_reset_typed(&scratch, sizeof(int32_t));
    p2c_read_item(&scratch, &n, sizeof(int32_t));
    p2c_write_text(&output, "n =");
    p2c_write_int(&output, n, 3);
    p2c_write_fixed(&output, e.amount, 10, 2);
    p2c_write_bool(&output, n > 0, 5);
    p2c_writeln(&output);
    return p2c_finish();
}
