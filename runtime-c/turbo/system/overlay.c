#include "overlay.h"

int16_t p2c_ovr_result;
uint16_t p2c_ovr_trap_count;
uint16_t p2c_ovr_load_count;
uint8_t p2c_ovr_file_mode;

static int32_t p2c_ovr_buffer_size;
static int32_t p2c_ovr_retry_size;

static int16_t p2c_ovr_read_nothing(uint16_t segment)
{
    (void)segment;
    return 0;
}

int16_t (*p2c_ovr_read_buf)(uint16_t segment) = p2c_ovr_read_nothing;

void p2c_ovr_succeed(void)
{
    p2c_ovr_result = 0;
}

void p2c_ovr_init(const unsigned char *file_name)
{
    (void)file_name;
    p2c_ovr_succeed();
}

void p2c_ovr_set_buf(int32_t size)
{
    p2c_ovr_buffer_size = size;
    p2c_ovr_succeed();
}

int32_t p2c_ovr_get_buf(void)
{
    return p2c_ovr_buffer_size;
}

void p2c_ovr_set_retry(int32_t size)
{
    p2c_ovr_retry_size = size;
}

int32_t p2c_ovr_get_retry(void)
{
    return p2c_ovr_retry_size;
}
