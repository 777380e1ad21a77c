#include "dos.h"

#include <string.h>

/* Where the fields lie in DOS's record. */
enum { P2C_SEARCH_TIME = 22, P2C_SEARCH_SIZE = 26, P2C_SEARCH_NAME = 30, P2C_SEARCH_NAME_ROOM = 12 };

static p2c_SearchRec p2c_unpack_search(const unsigned char *bytes)
{
    p2c_SearchRec search;
    memset(&search, 0, sizeof search);
    memcpy(&search, bytes, P2C_SEARCH_TIME);
    memcpy(&search.Time, bytes + P2C_SEARCH_TIME, sizeof search.Time);
    memcpy(&search.Size, bytes + P2C_SEARCH_SIZE, sizeof search.Size);
    memcpy(search.Name, bytes + P2C_SEARCH_NAME, P2C_SEARCH_NAME_ROOM + 1);
    return search;
}

static void p2c_pack_search(unsigned char *bytes, p2c_SearchRec *search)
{
    if (search->Name[0] > P2C_SEARCH_NAME_ROOM) {
        search->Name[0] = P2C_SEARCH_NAME_ROOM;
    }
    memcpy(bytes, search, P2C_SEARCH_TIME);
    memcpy(bytes + P2C_SEARCH_TIME, &search->Time, sizeof search->Time);
    memcpy(bytes + P2C_SEARCH_SIZE, &search->Size, sizeof search->Size);
    memcpy(bytes + P2C_SEARCH_NAME, search->Name, P2C_SEARCH_NAME_ROOM + 1);
}

void p2c_find_first_short(const unsigned char *pattern, uint16_t attributes, void *search)
{
    p2c_SearchRec whole = p2c_unpack_search(search);
    p2c_find_first(pattern, attributes, &whole);
    p2c_pack_search(search, &whole);
}

void p2c_find_next_short(void *search)
{
    p2c_SearchRec whole = p2c_unpack_search(search);
    p2c_find_next(&whole);
    p2c_pack_search(search, &whole);
}

void p2c_find_close_short(void *search)
{
    p2c_SearchRec whole = p2c_unpack_search(search);
    p2c_find_close(&whole);
    p2c_pack_search(search, &whole);
}
