typedef struct Node *Link;

typedef struct Node {
    Link next; /* nil at the end */
    bool isLeaf;
    union {
        double value;
        struct {
            Link left, right;
        } if_false;
    } as;
} Node;

static Link head, p;
static Node pool[4];
static int32_t i;

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    head = p2c_new(sizeof(Node), NULL);
    head->next = NULL;
    head->isLeaf = true;
    head->as.value = 1.5;
    i = 1;
    Node *node = &pool[i - 1];
    i = 2;
    node->next = head;
    p = head;
    while (p != NULL) {
        p = p->next;
    }
    p2c_dispose(head, sizeof(Node));
    return p2c_finish();
}
