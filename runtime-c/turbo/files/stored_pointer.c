#include "stored_pointer.h"

/* An address that needs more than 32 bits is stored as its lowest 24, and a byte for the rest.
   Those bytes count down from FFh, since DOS had no variable there. */
enum { P2C_REGION_BITS = 24, P2C_MOST_REGIONS = 0x5F };

static uintptr_t p2c_stored_regions[P2C_MOST_REGIONS];

static uint32_t p2c_short_address(uintptr_t address)
{
    uintptr_t region = address >> P2C_REGION_BITS;
    if (region <= 0xFF) {
        return (uint32_t)address;
    }
    for (uint32_t i = 0; i < P2C_MOST_REGIONS; i++) {
        if (p2c_stored_regions[i] == 0 || p2c_stored_regions[i] == region) {
            p2c_stored_regions[i] = region;
            return (0xFF - i) << P2C_REGION_BITS | (uint32_t)(address & 0xFFFFFF);
        }
    }
    /* Beyond 1.5 GB of variables it only tells that the pointer was not nil. */
    return 1;
}

void p2c_store_pointer(unsigned char *image, uintptr_t address)
{
    uint32_t bytes = p2c_short_address(address);
    for (int i = 0; i < 4; i++) {
        image[i] = (unsigned char)(bytes >> 8 * i);
    }
}

uintptr_t p2c_load_pointer(const unsigned char *image)
{
    uintptr_t low = image[0] | (uintptr_t)image[1] << 8 | (uintptr_t)image[2] << 16;
    int number = 0xFF - image[3];
    bool is_known = number < P2C_MOST_REGIONS && p2c_stored_regions[number] != 0;
    return (is_known ? p2c_stored_regions[number] : image[3]) << P2C_REGION_BITS | low;
}
