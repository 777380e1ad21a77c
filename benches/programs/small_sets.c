/* The twin of small_sets.pas. */

#include <stdio.h>

enum { ALL_DIGITS = 0x3FE };

static unsigned char cell[81];
static unsigned in_row[9], in_column[9], in_box[9];
static int tries, solutions;

static void search(int at)
{
    if (at == 81) {
        solutions++;
        return;
    }
    if (cell[at]) {
        search(at + 1);
        return;
    }
    int row = at / 9, column = at % 9, box = row / 3 * 3 + column / 3;
    unsigned unused = ALL_DIGITS & ~(in_row[row] | in_column[column] | in_box[box]);
    if (!unused) {
        return;
    }
    for (int d = 1; d <= 9; d++) {
        unsigned bit = 1u << d;
        if (unused & bit) {
            tries++;
            in_row[row] |= bit;
            in_column[column] |= bit;
            in_box[box] |= bit;
            search(at + 1);
            in_row[row] &= ~bit;
            in_column[column] &= ~bit;
            in_box[box] &= ~bit;
        }
    }
}

static void solve(const char *clues, int without)
{
    for (int at = 0; at < 9; at++) {
        in_row[at] = in_column[at] = in_box[at] = 0;
    }
    for (int at = 0; at < 81; at++) {
        if (clues[at] == '.' || at == without) {
            cell[at] = 0;
        } else {
            cell[at] = (unsigned char)(clues[at] - '0');
            in_row[at / 9] |= 1u << cell[at];
            in_column[at % 9] |= 1u << cell[at];
            in_box[at / 27 * 3 + at % 9 / 3] |= 1u << cell[at];
        }
    }
    tries = solutions = 0;
    search(0);
    printf("%d %d\n", solutions, tries);
}

int main(void)
{
    for (int pass = 72; pass <= 80; pass++) {
        solve("8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..",
              pass);
    }
    return 0;
}
