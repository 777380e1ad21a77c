#define AT(line) "turbo_bytes.pas:" #line

typedef struct Halves {
    uint16_t Low, High;
} Halves;

#pragma pack(push, 1)

typedef struct Header {
    unsigned char Tag;
    int32_t Size;
    p2c_real48_bytes Scale;
} Header;

#pragma pack(pop)

static p2c_file F;
static Header H;
static int32_t Hash;
static uint16_t W;
/* Bytes: array [0..1] of Byte absolute W; */

int main(int argc, char **argv)
{
    p2c_start_turbo(argc, argv);
    p2c_assign(&F, P2C_STR("data.bin"));
    p2c_tp_reset(&F, 1);
    if (p2c_io_result() != 0) {
        p2c_halt(1);
    }
    p2c_block_read(&F, &H, sizeof(Header));
    p2c_io_check(AT(11));
    Hash = (int64_t)H.Size * 31 + 0xFF;
    Hash += 1LL;
    W = (P2C_AS(Halves, &Hash).High >> 4) ^ (uint8_t)~((uint8_t *)&W)[0];
    switch (W) {
    case 0: case 1: case 2: case 3: case 4: case 5: case 6: case 7: case 8: case 9:
        p2c_tp_printf("%.2f\n", p2c_load_real48((void *)&H.Scale));
        break;
    default:
        if (W >= 100 && W <= 999) {
            return p2c_finish();
        } else {
            p2c_tp_close(&F);
            p2c_io_check(AT(19));
        }
        break;
    }
    return p2c_finish();
}
