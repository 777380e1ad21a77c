#include "keyboard.h"

#include "../files/text_read.h"
#include "../host/os.h"
#include "cp437.h"

/* How long to wait, in milliseconds, before an escape counts as the Esc key. */
enum { P2C_ESCAPE_DELAY = 30 };

static int p2c_following_byte(void)
{
    return p2c_os_input_ready(P2C_ESCAPE_DELAY) ? p2c_os_keyboard_byte() : -1;
}

/* The scan code of a key with Shift (1), Alt (2) or Ctrl (4) held. */
static int p2c_modified_key(int code, int modifiers)
{
    static const unsigned char with_ctrl[] = {119, 141, 132, 0, 115, 143, 116,
                                              0,   117, 145, 118, 146, 147};
    int rank = modifiers & 2 ? 3 : modifiers & 4 ? 2 : modifiers & 1;
    if (code >= 59 && code <= 68) { /* F1 to F10 */
        return rank == 0 ? code : code + 15 + 10 * rank;
    }
    if (code >= 71 && code <= 83) { /* the cursor keys */
        return rank == 3 ? code + 80 : rank == 2 ? with_ctrl[code - 71] : code;
    }
    return code >= 133 ? code + 2 * rank : code; /* F11 and F12 */
}

/* The scan code for what follows ESC [ or ESC O, as xterm, rxvt and Linux send it; 0 if none. */
static int p2c_sequence_key(void)
{
    static const unsigned char numbered[] = {0,  71, 82, 83, 79, 73, 81, 71, 79, 0,  0,   59, 60,
                                             61, 62, 63, 0,  64, 65, 66, 67, 68, 0,  133, 134};
    static const char letters[] = "ABCDEFHPQRSZ";
    static const unsigned char lettered[] = {72, 80, 77, 75, 76, 79, 71, 59, 60, 61, 62, 15};
    int numbers[2] = {0, 0}, field = 0, byte = p2c_following_byte();
    if (byte == '[') {
        byte = p2c_following_byte();
        return byte >= 'A' && byte <= 'E' ? 59 + byte - 'A' : 0;
    }
    for (; byte >= '0' && byte <= '?'; byte = p2c_following_byte()) {
        field = field || byte > '9';
        numbers[field] = byte > '9' ? 0 : (numbers[field] * 10 + byte - '0') % 1000;
    }
    const char *letter = byte > 0 ? strchr(letters, byte) : NULL;
    int code = letter ? lettered[letter - letters] : 0;
    if (byte == '~' && numbers[0] < (int)sizeof numbered) {
        code = numbered[numbers[0]];
    }
    return p2c_modified_key(code, numbers[1] > 0 ? numbers[1] - 1 : 0);
}

/* The scan code of Alt with a letter or a digit; 0 for any other character. */
static int p2c_alt_key(int byte)
{
    static const char rows[] = "QWERTYUIOP\1\1\1\1ASDFGHJKL\1\1\1\1\1ZXCVBNM";
    const char *place = byte > ' ' ? strchr(rows, p2c_up_case((unsigned char)byte)) : NULL;
    if (byte >= '0' && byte <= '9') {
        return byte == '0' ? 129 : 120 + byte - '1';
    }
    return place ? 16 + (int)(place - rows) : 0;
}

static int32_t p2c_character_key(int first)
{
    unsigned char bytes[4] = {(unsigned char)first};
    size_t length = p2c_utf8_length(bytes[0]);
    for (size_t i = 1; i < length; i++) {
        bytes[i] = (unsigned char)p2c_following_byte();
    }
    uint32_t glyph = p2c_utf8_decode(bytes, length);
    return (int32_t)(glyph ? glyph : p2c_cp437_glyph(bytes[0]));
}

/* A byte that was read to tell Esc from a sequence, and belongs to the next key; or -1. */
static int p2c_held_byte = -1;

bool p2c_terminal_has_key(void)
{
    return p2c_held_byte >= 0 || p2c_os_input_ready(0);
}

int32_t p2c_terminal_key(void)
{
    int byte = p2c_held_byte >= 0 ? p2c_held_byte : p2c_os_keyboard_byte();
    p2c_held_byte = -1;
#ifdef P2C_WINDOWS
    return byte == 0    ? P2C_SCAN_CODE + p2c_os_keyboard_byte()
           : byte > 127 ? (int32_t)p2c_cp437_glyph((unsigned char)byte)
                        : byte;
#endif
    if (byte > 127) {
        return p2c_character_key(byte);
    }
    if (byte != P2C_ESCAPE) {
        return byte == 127 ? '\b' : byte == '\n' ? '\r' : byte;
    }
    byte = p2c_following_byte();
    if (byte == '[' || byte == 'O') {
        return P2C_SCAN_CODE + p2c_sequence_key();
    }
    if (p2c_alt_key(byte) != 0) {
        return P2C_SCAN_CODE + p2c_alt_key(byte);
    }
    p2c_held_byte = byte;
    return P2C_ESCAPE;
}

int32_t p2c_redirected_key(void)
{
    if (!p2c_fill_text(&p2c_stdin)) {
        return P2C_NO_KEY;
    }
    unsigned char byte = *p2c_stdin.next++;
    if (byte == '\r' && p2c_stdin.next < p2c_stdin.read_end && *p2c_stdin.next == '\n') {
        p2c_stdin.next++;
    }
    return byte == '\n' ? '\r' : byte;
}
