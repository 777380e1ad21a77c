#include "undefined.h"

enum { P2C_PAGE_SIZE = 512 };

/* The marks of the bytes whose addresses, divided by P2C_PAGE_SIZE, give `number`. */
typedef struct p2c_page_marks {
    uintptr_t number;
    struct p2c_page_marks *next;
    bool marks[P2C_PAGE_SIZE];
} p2c_page_marks;

bool p2c_has_marks;

/* A hash table of the pages that have had marks; its size is a power of two. */
static p2c_page_marks **p2c_marked_pages;
static size_t p2c_page_buckets;
static size_t p2c_page_count;

static p2c_page_marks **p2c_page_bucket(uintptr_t number)
{
    return &p2c_marked_pages[(number ^ number >> 17) & (p2c_page_buckets - 1)];
}

/* The marks from `address` to the end of its page, or NULL if the page has none. */
static bool *p2c_marks_at(uintptr_t address)
{
    p2c_page_marks *page = p2c_has_marks ? *p2c_page_bucket(address / P2C_PAGE_SIZE) : NULL;
    while (page && page->number != address / P2C_PAGE_SIZE) {
        page = page->next;
    }
    return page ? page->marks + address % P2C_PAGE_SIZE : NULL;
}

static void p2c_link_page(p2c_page_marks *page)
{
    p2c_page_marks **bucket = p2c_page_bucket(page->number);
    page->next = *bucket;
    *bucket = page;
}

static void p2c_grow_page_table(void)
{
    p2c_page_marks *all = NULL;
    for (size_t i = 0; i < p2c_page_buckets; i++) {
        for (p2c_page_marks *page = p2c_marked_pages[i], *next; page; page = next) {
            next = page->next;
            page->next = all;
            all = page;
        }
    }
    p2c_page_buckets = p2c_page_buckets > 0 ? 4 * p2c_page_buckets : 256;
    p2c_marked_pages =
        p2c_reallocate(p2c_marked_pages, p2c_page_buckets * sizeof *p2c_marked_pages, NULL);
    for (size_t i = 0; i < p2c_page_buckets; i++) {
        p2c_marked_pages[i] = NULL;
    }
    for (p2c_page_marks *next; all; all = next) {
        next = all->next;
        p2c_link_page(all);
    }
}

/* Like p2c_marks_at, but gives the page its marks if it has none. */
static bool *p2c_make_marks_at(uintptr_t address)
{
    if (!p2c_marks_at(address)) {
        if (p2c_page_count++ == p2c_page_buckets) {
            p2c_grow_page_table();
        }
        p2c_page_marks *page = memset(p2c_reallocate(NULL, sizeof *page, NULL), 0, sizeof *page);
        page->number = address / P2C_PAGE_SIZE;
        p2c_link_page(page);
        p2c_has_marks = true;
    }
    return p2c_marks_at(address);
}

/* How many of `size` bytes from `address` are in its page. */
static size_t p2c_within_page(uintptr_t address, size_t size)
{
    size_t rest = P2C_PAGE_SIZE - address % P2C_PAGE_SIZE;
    return size < rest ? size : rest;
}

P2C_COLD void p2c_mark_byte(const void *byte)
{
    *p2c_make_marks_at((uintptr_t)byte) = true;
}

void p2c_clear_marks(const void *start, size_t size)
{
    for (uintptr_t address = (uintptr_t)start; size > 0;) {
        size_t count = p2c_within_page(address, size);
        bool *marks = p2c_marks_at(address);
        if (marks) {
            memset(marks, 0, count * sizeof *marks);
        }
        address += count;
        size -= count;
    }
}

void p2c_copy_marks(const void *target, const void *source, size_t size)
{
    for (uintptr_t to = (uintptr_t)target, from = (uintptr_t)source; size > 0;) {
        size_t count = p2c_within_page(to, p2c_within_page(from, size));
        const bool *marks = p2c_marks_at(from);
        if (marks && memchr(marks, true, count * sizeof *marks)) {
            memmove(p2c_make_marks_at(to), marks, count * sizeof *marks);
        } else {
            p2c_clear_marks((const void *)to, count);
        }
        to += count;
        from += count;
        size -= count;
    }
}

bool p2c_has_mark_in(const void *start, size_t size)
{
    for (uintptr_t address = (uintptr_t)start; size > 0;) {
        size_t count = p2c_within_page(address, size);
        const bool *marks = p2c_marks_at(address);
        if (marks && memchr(marks, true, count * sizeof *marks)) {
            return true;
        }
        address += count;
        size -= count;
    }
    return false;
}

P2C_COLD void p2c_check_poison(const void *variable, size_t size, const char *format,
                               const char *name, const char *where)
{
    if (!p2c_has_mark_in(variable, size)) {
        p2c_fail(201, where, format, name);
    }
}
