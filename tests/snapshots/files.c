typedef struct Entry {
    unsigned char key;
    double amount;
} Entry;

static p2c_file data;
static p2c_file scratch;
static Entry e;
static int32_t n;

struct Entry_image {
    unsigned char key[1];
    unsigned char amount[8];
};

static void Entry_encode(unsigned char *bytes, const void *variable)
{
    const Entry *item = variable;
    struct Entry_image *image = (struct Entry_image *)bytes;
    memcpy(image->key, &item->key, sizeof(image->key));
    memcpy(image->amount, &item->amount, sizeof(image->amount));
}

static void Entry_decode(void *variable, const unsigned char *bytes)
{
    Entry *item = variable;
    const struct Entry_image *image = (const struct Entry_image *)bytes;
    memcpy(&item->key, image->key, sizeof(image->key));
    memcpy(&item->amount, image->amount, sizeof(image->amount));
}

static const p2c_codec Entry_codec = {
    sizeof(Entry), sizeof(struct Entry_image), Entry_encode, Entry_decode,
};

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
    p2c_printf("n =%3d%10.2f%5B\n", n, e.amount, n > 0);
    return p2c_finish();
}
