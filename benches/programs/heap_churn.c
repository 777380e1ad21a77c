/* The twin of heap_churn.pas. */

#include <stdio.h>
#include <stdlib.h>

struct node {
    struct node *left, *right;
};

struct job {
    struct job *next;
    int number, cost;
};

static int nodes;

static void *allocate(size_t size)
{
    void *p = malloc(size);
    if (!p) {
        abort();
    }
    return p;
}

static struct node *grow(int depth)
{
    struct node *t = allocate(sizeof *t);
    t->left = depth ? grow(depth - 1) : NULL;
    t->right = depth ? grow(depth - 1) : NULL;
    return t;
}

static void fell(struct node *t)
{
    if (t->left) {
        fell(t->left);
        fell(t->right);
    }
    nodes++;
    free(t);
}

static void queue(int jobs, int backlog)
{
    struct job *head = NULL, *tail = NULL;
    int total = 0;
    for (int i = 1; i <= jobs; i++) {
        struct job *p = allocate(sizeof *p);
        *p = (struct job){NULL, i, i % 8};
        if (head) {
            tail->next = p;
        } else {
            head = p;
        }
        tail = p;
        if (i > backlog) {
            p = head;
            head = p->next;
            total += p->cost;
            free(p);
        }
    }
    printf("%d %d\n", head->number, total);
}

int main(void)
{
    struct node *lasting = grow(18);
    for (int pass = 1; pass <= 1000; pass++) {
        fell(grow(10 + pass % 5));
    }
    fell(lasting);
    printf("%d\n", nodes);
    queue(10000000, 1000);
    return 0;
}
