/* Files of records, temporary and named, coded and plain, against an array. */

#include "harness.h"

#include "classic/classic.h"

typedef struct {
    unsigned char tag;
    int32_t value;
} record;

static void encode(unsigned char *image, const void *item)
{
    const record *r = item;
    CHECK(image[0] == 0 && image[4] == 0);
    image[0] = r->tag;
    memcpy(image + 1, &r->value, 4);
}

static void decode(void *item, const unsigned char *image)
{
    record *r = item;
    r->tag = image[0];
    memcpy(&r->value, image + 1, 4);
}

static const p2c_codec codec = { sizeof(record), 5, encode, decode };

static void write_records(p2c_file *f, bool coded, int count)
{
    coded ? p2c_rewrite_coded(f, &codec) : p2c_rewrite_typed(f, sizeof(record));
    for (int i = 0; i < count; i++) {
        record r = { (unsigned char)i, i };
        if (random_in(0, 1)) {
            *(record *)p2c_buffer(f) = r;
            p2c_put(f);
        } else {
            coded ? p2c_write_coded(f, &r) : p2c_write_item(f, &r, sizeof r);
        }
    }
    CHECK(p2c_eof(f));
}

/* Starts with plain reads, and mixes in the other operations from a random point on. */
static void read_records(p2c_file *f, bool coded, int count, bool moves)
{
    coded ? p2c_reset_coded(f, &codec) : p2c_reset_typed(f, sizeof(record));
    for (int i = 0, plain = random_in(0, count); i < count; i++) {
        int32_t expected = i;
        int kind = i < plain ? 0 : random_in(0, 3);
        CHECK(!p2c_eof(f));
        if (moves && random_in(0, 500) == 0) {
            CHECK(p2c_cur_pos(f) == i);
            p2c_set_pos(f, -1);
            CHECK(p2c_eof(f) && p2c_cur_pos(f) == count);
            p2c_set_pos(f, i);
        }
        if (kind == 1) {
            CHECK(((record *)p2c_buffer(f))->value == i);
            ((record *)p2c_buffer(f))->value = expected = -1;
        }
        if (kind == 2) {
            p2c_get(f);
        } else {
            record r;
            coded ? p2c_read_coded(f, &r) : p2c_read_item(f, &r, sizeof r);
            CHECK(r.tag == (unsigned char)i && r.value == expected);
        }
    }
    CHECK(p2c_eof(f));
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    for (int round = 0; round < 80; round++) {
        p2c_file f;
        bool coded = round % 2, named = round % 4 >= 2;
        p2c_own_files(&f, sizeof f, "f");
        if (named) {
            p2c_name_file(&f, "records   ", 10, NULL, 0);
        }
        for (int again = 0; again < 2; again++) {
            int count = random_in(0, 1) ? random_in(0, 3) : random_in(0, 30000);
            write_records(&f, coded, count);
            read_records(&f, coded, count, false);
            read_records(&f, coded, count, true);
        }
        p2c_release(1);
        CHECK(p2c_streams == &p2c_stdout);
    }

    /* Components that are larger than the buffer. */
    static unsigned char large[3 * P2C_BUFFER_SIZE + 1], copy[sizeof large];
    static p2c_file f;
    large[sizeof large - 1] = 7;
    p2c_rewrite_typed(&f, sizeof large);
    p2c_write_item(&f, large, sizeof large);
    p2c_reset_typed(&f, sizeof large);
    p2c_read_item(&f, copy, sizeof copy);
    CHECK(memcmp(large, copy, sizeof large) == 0 && p2c_eof(&f));
    return p2c_finish();
}
