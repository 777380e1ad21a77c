/* The twin of interpreter.pas. It leaves its loop by return, as a C programmer would. */

#include <stdio.h>

enum { STACK_SIZE = 100 };

enum operation { LITERAL, LOAD, STORE, ADD, MULTIPLY, HALVE, IS_ODD, GREATER, JUMP, UNLESS, STOP };

static struct instruction {
    enum operation op;
    int operand;
} code[100];

static void emit(enum operation op, int operand)
{
    static int size;
    code[size++] = (struct instruction){op, operand};
}

/* NOLINTBEGIN(clang-analyzer-core.*): the code never pops more than it has pushed. */
static int run(int argument)
{
    int stack[STACK_SIZE], memory[2] = {argument, 0};
    int pc = 0, top = -1;
    for (;;) {
        const struct instruction *now = &code[pc++];
        switch (now->op) {
        case LITERAL:
            if (top == STACK_SIZE - 1) {
                return -1;
            }
            stack[++top] = now->operand;
            break;
        case LOAD:
            if (top == STACK_SIZE - 1) {
                return -1;
            }
            stack[++top] = memory[now->operand];
            break;
        case STORE:
            memory[now->operand] = stack[top--];
            break;
        case ADD:
            top--;
            stack[top] += stack[top + 1];
            break;
        case MULTIPLY:
            top--;
            stack[top] *= stack[top + 1];
            break;
        case HALVE:
            stack[top] /= 2;
            break;
        case IS_ODD:
            stack[top] &= 1;
            break;
        case GREATER:
            top--;
            stack[top] = stack[top] > stack[top + 1];
            break;
        case JUMP:
            pc = now->operand;
            break;
        case UNLESS:
            if (!stack[top--]) {
                pc = now->operand;
            }
            break;
        case STOP:
            return stack[top];
        }
    }
}
/* NOLINTEND(clang-analyzer-core.*) */

int main(void)
{
    static const struct instruction collatz[] = {
        {LOAD, 0},   {LITERAL, 1}, {GREATER, 0}, {UNLESS, 21},  {LOAD, 0},    {LOAD, 0},
        {IS_ODD, 0}, {UNLESS, 14}, {LITERAL, 3}, {MULTIPLY, 0}, {LITERAL, 1}, {ADD, 0},
        {STORE, 0},  {JUMP, 16},   {HALVE, 0},   {STORE, 0},    {LOAD, 1},    {LITERAL, 1},
        {ADD, 0},    {STORE, 1},   {JUMP, 0},    {LOAD, 1},     {STOP, 0}};
    for (size_t i = 0; i < sizeof collatz / sizeof *collatz; i++) {
        emit(collatz[i].op, collatz[i].operand);
    }
    int longest = 0;
    for (int start = 1; start <= 100000; start++) {
        int steps = run(start);
        if (steps > longest) {
            longest = steps;
            printf("%d %d\n", start, steps);
        }
    }
    return 0;
}
