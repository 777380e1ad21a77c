/* The two heaps, and what activations own. */

#include "harness.h"

#include "heap/heap.h"
#include "heap/mark.h"

typedef struct {
    unsigned char *start;
    size_t size;
} variable;

typedef struct {
    char first;
    double real;
} aligned;

/* Live variables must keep their contents, so no two may overlap. */
static void churn(void *(*make)(size_t, const char *), void (*dispose)(void *, size_t))
{
    variable live[250] = { { NULL, 0 } };
    for (int step = 0; step < 50000; step++) {
        int slot = random_in(0, COUNT(live) - 1);
        variable *v = &live[slot];
        for (size_t i = 0; i < v->size; i++) {
            CHECK(v->start[i] == slot);
        }
        dispose(v->start, v->size);
        v->size = (size_t)random_in(0, random_in(0, 9) ? 40 : 3000);
        v->start = memset(make(v->size, NULL), slot, v->size);
        CHECK((uintptr_t)v->start % offsetof(aligned, real) == 0);
    }
}

static void check_marks(void)
{
    int32_t *kept = p2c_new_marked(sizeof *kept, NULL);
    *kept = 42;
    void *mark = p2c_mark();
    churn(p2c_new_marked, p2c_dispose_marked);
    p2c_new_marked(1000000, NULL);
    p2c_release_to(mark, NULL);
    CHECK(*kept == 42 && p2c_new_marked(8, NULL) == mark);
}

static int open_streams(void)
{
    int count = 0;
    for (const p2c_stream *s = p2c_streams; s != &p2c_stdout; s = s->older) {
        count++;
    }
    return count;
}

static void descend(p2c_jump_target *target, int depth)
{
    p2c_file files[2];
    p2c_own_files(files, sizeof files, "files");
    CHECK(*(int *)p2c_own_copy(&depth, sizeof depth, NULL) == depth);
    p2c_rewrite(&files[1]);
    CHECK_TEXT(files[1].name, "files");
    if (depth > 1) {
        descend(target, depth - 1);
    } else if (open_streams() == 51) {
        p2c_goto(target, 9999);
    }
    p2c_release(2);
}

static void body(void *target, int label)
{
    if (label == -1) {
        descend(target, 50);
    }
    CHECK(label == 9999 && open_streams() == 1);
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    churn(p2c_new, p2c_dispose);
    check_marks();

    p2c_file outer;
    p2c_jump_target target;
    p2c_own_files(&outer, sizeof outer, "outer");
    p2c_rewrite(&outer);
    p2c_run_with_labels(&target, body, &target);
    p2c_release(1);
    CHECK(open_streams() == 0);
    return p2c_finish();
}
