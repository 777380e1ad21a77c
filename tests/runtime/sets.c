/* Sets of one word and of several, against arrays of truth values. */

#include "harness.h"

#include "sets/set.h"

P2C_DEFINE_SET(wide, -2, 5);
P2C_DEFINE_SET(high, 1, 4);
P2C_DEFINE_SET_CONVERSION(high, wide);

/* Members are tried over more than any of the sets can hold. */
enum { LO = -200, HI = 400 };

typedef struct {
    bool has[HI - LO + 1];
} model;

static wide random_set(model *m)
{
    wide s = wide_empty();
    *m = (model){ { false } };
    for (int steps = random_in(0, 5); steps > 0; steps--) {
        int kind = random_in(0, 3);
        int lo = random_in(LO, HI), hi = kind == 0 ? random_in(LO, HI) : lo;
        if (kind < 2) {
            s = wide_union(s, kind == 0 ? wide_range(lo, hi) : wide_of(lo));
        } else {
            (kind == 2 ? wide_include : wide_exclude)(&s, lo);
        }
        for (int e = lo; e <= hi; e++) {
            m->has[e - LO] = kind != 3 && e >= -128 && e < 192;
        }
    }
    return s;
}

static void check_operations(void)
{
    model x, y;
    wide a = random_set(&x), b = random_set(&y);
    bool equal = true, subset = true, word_subset = true;
    int card = 0;
    for (int e = LO; e <= HI; e++) {
        bool in_a = x.has[e - LO], in_b = y.has[e - LO], in_word = e >= 0 && e < 64;
        CHECK(wide_has(&a, e) == in_a);
        CHECK(wide_in(e, wide_union(a, b)) == (in_a || in_b));
        CHECK(wide_in(e, wide_intersection(a, b)) == (in_a && in_b));
        CHECK(wide_in(e, wide_difference(a, b)) == (in_a && !in_b));
        CHECK(high_in(e, high_from_wide(a)) == (in_a && e >= 64));
        CHECK(p2c_in(e, wide_to_word(a)) == (in_a && in_word));
        CHECK(wide_in(e, wide_from_word(wide_to_word(a))) == (in_a && in_word));
        equal = equal && in_a == in_b;
        subset = subset && in_a <= in_b;
        word_subset = word_subset && (in_a && in_word) <= in_b;
        card += in_a;
    }
    CHECK(wide_equal(a, b) == equal && wide_subset(a, b) == subset && wide_card(a) == card);
    CHECK(p2c_subset(wide_to_word(a), wide_to_word(b)) == word_subset);
    CHECK(wide_equal(wide_check(a, -128, 191, ""), a));
}

static void check_extreme_bounds(void)
{
    int64_t lo = random_integer(), hi = random_integer();
    for (int e = -128; e < 192; e++) {
        bool inside = lo <= e && e <= hi, in_word = e >= 0 && e < 64;
        CHECK(wide_in(e, wide_range(lo, hi)) == inside);
        CHECK(p2c_in(e, p2c_bits(lo, hi)) == (inside && in_word));
        CHECK(p2c_in(e, p2c_bit(lo)) == (e == lo && in_word));
    }
    CHECK(wide_in(lo, wide_range(INT64_MIN, INT64_MAX)) == (lo >= -128 && lo < 192));
}

int main(int argc, char **argv)
{
    p2c_start(argc, argv);
    for (int i = 0; i < 2000; i++) {
        check_operations();
        check_extreme_bounds();
    }
    return p2c_finish();
}
