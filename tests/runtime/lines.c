/* Line ends and byte-order marks, in input that arrives a few bytes at a time. */

#include "harness.h"

static char bytes[64];
static size_t length, position;

static size_t read_a_few(p2c_stream *s, void *to, size_t count)
{
    size_t step = (size_t)random_in(1, 5);
    (void)s;
    step = step < count ? step : count;
    step = step < length - position ? step : length - position;
    memcpy(to, bytes + position, step);
    position += step;
    return step;
}

/* The lines in `bytes`, with `$` for each end. */
static void model(char *text)
{
    char *to = text;
    for (const char *c = bytes + (memcmp(bytes, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0); *c; c++) {
        if (c[0] != '\r' || c[1] != '\n') {
            *to++ = (char)(*c == '\n' ? '$' : *c);
        }
    }
    strcpy(to, to > text && to[-1] != '$' ? "$" : "");
}

static void check_random_text(void)
{
    static const char *const pieces[] = {
        "a", " ", "\t", "\r", "\n", "\r\n", "\xEF\xBB\xBF", "\xEF"
    };
    length = position = 0;
    bytes[0] = '\0';
    for (int count = random_in(0, 10); count > 0; count--) {
        length = strlen(strcat(bytes, pieces[random_in(0, COUNT(pieces) - 1)]));
    }
    char expected[64], actual[64], *to = actual;
    model(expected);
    p2c_stream_set_mode(&p2c_stdin, P2C_READING);
    while (!p2c_eof(&input)) {
        bool at_end = p2c_eoln(&input);
        unsigned char seen = *p2c_text_buffer(&input), c = p2c_read_char(&input);
        CHECK(c == seen && (!at_end || c == ' '));
        *to++ = (char)(at_end ? '$' : c);
    }
    *to = '\0';
    CHECK_TEXT(actual, expected);
}

static void check_split_numbers(void)
{
    length = strlen(strcpy(bytes, "\xEF\xBB\xBF-12345\t+6.25e+2\r\nrest\r\n\r\n 2147483647"));
    position = 0;
    p2c_stream_set_mode(&p2c_stdin, P2C_READING);
    CHECK(p2c_read_int(&input) == -12345);
    CHECK(p2c_read_real(&input) == 625 && p2c_eoln(&input));
    p2c_readln(&input);
    p2c_readln(&input);
    CHECK(p2c_read_int(&input) == INT32_MAX && !p2c_eof(&input));
    p2c_readln(&input);
    CHECK(p2c_eof(&input));
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    p2c_stdin.read = read_a_few;
    for (int i = 0; i < 20000; i++) {
        check_random_text();
        check_split_numbers();
    }

    /* A temporary file gives back what was written, and f^ can be changed without changing it. */
    static p2c_file f;
    *p2c_text_buffer(holding(&f, "a\r\n")) = 'b';
    CHECK(p2c_read_char(&f) == 'b' && p2c_read_char(&f) == '\r' && p2c_eoln(&f));
    p2c_reset(&f);
    CHECK(p2c_read_char(&f) == 'a');
    return p2c_finish();
}
