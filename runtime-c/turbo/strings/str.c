#include "str.h"

size_t p2c_chars_length(const void *chars, size_t count)
{
    const char *end = memchr(chars, 0, count);
    return end ? (size_t)(end - (const char *)chars) : count;
}

unsigned char *p2c_str_from_pchar(unsigned char *result, const void *text)
{
    return p2c_str_from_chars(result, text ? text : "", text ? strlen(text) : 0);
}

void p2c_str_to_chars(void *chars, size_t count, const unsigned char *s)
{
    size_t length = s[0] < count ? s[0] : count;
    p2c_copy_chars(chars, s + 1, length);
    memset((char *)chars + length, 0, count - length);
}

char *p2c_str_to_c(char *text, const unsigned char *s)
{
    size_t length = s[0];
    p2c_copy_chars(text, s + 1, length);
    text[length] = '\0';
    return text;
}

unsigned char *p2c_str_concat(unsigned char *result, const unsigned char *left,
                              const unsigned char *right)
{
    size_t length = left[0];
    size_t count = right[0] < 255 - length ? right[0] : 255 - length;
    p2c_copy_chars(result + 1 + length, right + 1, count); /* first, as `right` may be the result */
    p2c_copy_chars(result + 1, left + 1, length);
    result[0] = (unsigned char)(length + count);
    return result;
}

void p2c_str_insert(unsigned char *s, int capacity, const unsigned char *part, int64_t index)
{
    int length = s[0] < capacity ? s[0] : capacity;
    int before = index <= 1 ? 0 : index <= length ? (int)index - 1 : length;
    int room = capacity - before;
    int count = part[0] < room ? part[0] : room;
    int after = length - before < room - count ? length - before : room - count;
    P2C_FORGET_SIZE(s);
    /* When `part` is s itself, the first move leaves the characters that the second needs. */
    p2c_copy_chars(s + 1 + before + count, s + 1 + before, (uint8_t)after);
    p2c_copy_chars(s + 1 + before, part + 1, (uint8_t)count);
    s[0] = (unsigned char)(before + count + after);
}

void p2c_str_delete(unsigned char *s, int64_t index, int64_t count)
{
    if (index < 1 || index > s[0] || count < 1) {
        return;
    }
    int64_t after = s[0] - (index - 1) - count;
    P2C_FORGET_SIZE(s);
    if (after > 0) {
        p2c_copy_chars(s + index, s + index + count, (size_t)after);
    }
    s[0] = (unsigned char)(index - 1 + (after > 0 ? after : 0));
}

uint8_t p2c_str_pos(const unsigned char *part, const unsigned char *whole)
{
    int length = part[0], last = whole[0] - length + 1, index = 0;
    while (length > 0 && (index = p2c_find_char(whole, index + 1, last, part[1])) != 0) {
        int matched = 1;
        while (matched < length && whole[index + matched] == part[1 + matched]) {
            matched++;
        }
        if (matched == length) {
            break;
        }
    }
    return (uint8_t)index;
}
