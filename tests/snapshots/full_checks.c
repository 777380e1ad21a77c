#define AT(line) "full_checks.pas:" #line

typedef int32_t *Link;

static Link p;

static void Double(int32_t *n)
{
    p2c_enter("Double");
    *n = p2c_mul(2, *(const int32_t *)p2c_defined(n, sizeof(int32_t), "n", AT(6)), AT(6));
    p2c_stored(n, sizeof(int32_t));
    p2c_leave();
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    p2c_start_checks("Sanitized", 4);
    p = p2c_new_tracked(sizeof(int32_t), AT(9));
    *(int32_t *)p2c_follow(p, "p", AT(10)) = 1;
    int32_t *referent = p2c_follow(p, "p", AT(11));
    p2c_hold(P2C_HEAP_VARIABLE, referent, "p^", AT(11));
    p2c_calling(AT(11));
    Double(referent);
    p2c_let_go(1);
    void *disposed = p2c_live(p, "p", AT(12));
    p2c_dispose_tracked(disposed, sizeof(int32_t), AT(12));
    return p2c_finish();
}
