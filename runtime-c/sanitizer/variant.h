/* Variant parts under --checks full (ISO 7185 D.2, D.19 to D.22, D.25). Variants count from 0. */

#ifndef P2C_SANITIZER_VARIANT_H
#define P2C_SANITIZER_VARIANT_H

#include "hold.h"
#include "undefined.h"

/* The hidden state of a variant part. */
typedef struct {
    uint16_t active;
    uint16_t fixed; /* by a case-constant of new */
} p2c_variant;

/* Poison, so that an undefined record has no variant. */
enum { P2C_NO_VARIANT = P2C_POISON << 8 | P2C_POISON };

/* A file does not say which variant was written, unless there is a tag. */
enum { P2C_ANY_VARIANT = P2C_NO_VARIANT + 1 };

static inline void p2c_check_variant(int active, int wanted, const char *field, const char *where)
{
    if (active != wanted && active != P2C_ANY_VARIANT) {
        p2c_fail(201, where, "%s is in a variant that is not active%s", field,
                 active == P2C_NO_VARIANT ? "; none is" : "");
    }
}

static inline void p2c_use_variant(const p2c_variant *state, int wanted, const char *field,
                                   const char *where)
{
    p2c_check_variant(state->active, wanted, field, where);
}

/* Makes a variant active. If it was not, the `size` bytes of all variants become undefined. */
static inline void p2c_select_variant(p2c_variant *state, int variant, void *variants, size_t size,
                                      const char *field, const char *where)
{
    if (state->active != variant && state->active != P2C_ANY_VARIANT) {
        if (state->fixed != P2C_NO_VARIANT) {
            p2c_fail(201, where, "%s selects a variant other than the one that new fixed", field);
        }
        p2c_check_unheld(P2C_VARIANT_PART, state, "a variant is changed", where);
        state->active = (uint16_t)variant;
        if (size > 0) {
            p2c_undefine(variants, size);
        }
    }
}

/* Precedes the assignment of a whole variable that has variant parts in it. */
static inline void p2c_replace_variants(const void *target, const void *source, size_t size,
                                        const char *where)
{
    size_t left = p2c_holds_of_kind[P2C_VARIANT_PART];
    for (size_t i = p2c_hold_count; left > 0; i--) {
        const p2c_held *held = &p2c_holds[i - 1];
        uintptr_t offset = (uintptr_t)held->anchor - (uintptr_t)target;
        if (held->kind == P2C_VARIANT_PART) {
            left--;
            if (offset < size &&
                memcmp(held->anchor, (const char *)source + offset, sizeof(uint16_t)) != 0) {
                p2c_search_holds(held->kind, held->anchor, "a variant is changed", where);
            }
        }
    }
}

/* For a variant part that has been read from a file. */
static inline void p2c_restore_variant(p2c_variant *state, int variant)
{
    *state = (p2c_variant){ (uint16_t)variant, P2C_NO_VARIANT };
}

/* Follows new with case-constants. */
static inline void p2c_fix_variant(p2c_variant *state, int variant)
{
    state->active = state->fixed = (uint16_t)variant;
}

static inline void p2c_check_entire(const p2c_variant *state, const char *name, const char *where)
{
    if (state->fixed != P2C_NO_VARIANT) {
        p2c_fail(201, where, "%s was made by new with case-constants, and cannot be used whole",
                 name);
    }
}

/* `variant` is what dispose selects for this part, or P2C_NO_VARIANT. After a new without
   case-constants, it may select the variants that are active. */
static inline void p2c_check_disposal(const p2c_variant *outermost, const p2c_variant *state,
                                      int variant, const char *pointer, const char *where)
{
    if (state->fixed != variant &&
        (outermost->fixed != P2C_NO_VARIANT || state->active != variant)) {
        p2c_fail(204, where, "dispose of %s has %s new had", pointer,
                 variant == P2C_NO_VARIANT        ? "fewer case-constants than"
                 : state->fixed == P2C_NO_VARIANT ? "more case-constants than"
                                                  : "case-constants for other variants than");
    }
}

#endif
