/* Constants keep their names, and literals their spelling. */

enum {
    Rows = 3, /* of the grid */
    Columns = 4,
};

#define Tiny 1.0e-6
#define Greeting "it's here"
enum { Star = '*' };

typedef enum { Red, Green, Blue } Colour;
typedef uint8_t Digit; /* 0..9 */
typedef Digit Grid[Rows][Columns + 1];
typedef int32_t Counts[Blue + 1];
typedef unsigned char Word8[8];

static Grid g;
static Counts c;
static Word8 w;

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    g[Rows - 1][0] = 7;
    c[Green] = Blue;
    memcpy(w, "abcdefgh", sizeof(Word8));
    p2c_printf("%s%c%8.6f%.8s\n", Greeting, Star, Tiny, w);
    return p2c_finish();
}
