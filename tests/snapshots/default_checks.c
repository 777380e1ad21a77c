#define AT(line) "default_checks.pas:" #line

typedef uint8_t Percent; /* 0..100 */
typedef struct Node *Link;

typedef struct Node {
    Percent share;
    Link next;
} Node;

static Link p;
static int32_t n, i;
static int32_t counts[10];

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    n = p2c_read_int(p2c_at(&input, AT(5)));
    p = p2c_new(sizeof(Node), AT(6));
    p->share = p2c_range(n, 0, 100, AT(7));
    p->next = NULL;
    i = 0;
    while (i < 10) {
        i++;
        p2c_index(i, 1, 10, AT(13));
        counts[i - 1] = p2c_mul(n, n, AT(13)) / i;
    }
    p2c_not_nil(p->next, AT(15));
    int32_t selector = p->next->share % 2;
    switch (selector) {
    case 0:
        p2c_printf("%24e\n", p2c_sqrt(n, AT(16)));
        break;
    default:
        p2c_no_case(selector, AT(15));
        break;
    }
    return p2c_finish();
}
