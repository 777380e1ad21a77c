#define AT(line) "turbo_strings.pas:" #line

enum { Yellow = 14 };

typedef unsigned char Name[12 + 1];

static unsigned char Months[2][3 + 1] = { { 3, 'J', 'a', 'n' }, { 3, 'F', 'e', 'b' } };

static unsigned char *Initials(unsigned char *result, const unsigned char *First,
                               const unsigned char *Last)
{
    p2c_str_from_char(result, First[1]);
    p2c_str_append(result, P2C_CAPACITY(Name), P2C_STR(". "));
    p2c_str_append_char(result, P2C_CAPACITY(Name), p2c_up_case(Last[1]));
    p2c_str_append_char(result, P2C_CAPACITY(Name), '.');
    return result;
}

static p2c_string S;
static int16_t N, Code;

int main(int argc, char **argv)
{
    int code;
    p2c_string Initials_result;

    p2c_start_turbo(argc, argv);
    p2c_start_crt();
    p2c_tp_read_str(&input, S, P2C_CAPACITY(S));
    p2c_tp_readln(&input);
    p2c_io_check(AT(12));
    if (p2c_length(S) == 0 || p2c_str_pos_char(' ', S) > 1) {
        p2c_str_copy(S, S, 2, 5);
        P2C_APPEND(S, Months[0]);
    }
    N = p2c_val_long(S, &code);
    Code = code;
    p2c_str_int(S, N, 4);
    p2c_text_color(Yellow);
    p2c_tp_printf("%P%P%d\n", Initials(Initials_result, P2C_STR("ada"), P2C_STR("lovelace")), S,
                  p2c_length(S));
    return p2c_finish();
}
