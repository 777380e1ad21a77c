{ A stack machine that counts Collatz steps, and leaves its loop by a non-local goto. }
program Interpreter(output);

const StackSize = 100;

type
  Operation = (Literal, Load, Store, Add, Multiply, Halve, IsOdd, Greater, Jump, JumpUnless, Stop);
  Instruction = record op: Operation; operand: integer end;

var code: array [0..99] of Instruction; size, start, longest, steps: integer;

procedure Emit(op: Operation; operand: integer);
begin
  code[size].op := op;
  code[size].operand := operand;
  size := size + 1
end;

function Run(argument: integer): integer;
label 1;
var stack: array [1..StackSize] of integer; memory: array [0..1] of integer; pc, top: integer;

  procedure Finish(result: integer);
  begin
    Run := result;
    goto 1
  end;

  procedure Push(value: integer);
  begin
    if top = StackSize then Finish(-1);
    top := top + 1;
    stack[top] := value
  end;

begin
  pc := 0; top := 0; memory[0] := argument; memory[1] := 0;
  while true do
    with code[pc] do
    begin
      pc := pc + 1;
      case op of
        Literal: Push(operand);
        Load: Push(memory[operand]);
        Store: begin memory[operand] := stack[top]; top := top - 1 end;
        Add: begin top := top - 1; stack[top] := stack[top] + stack[top + 1] end;
        Multiply: begin top := top - 1; stack[top] := stack[top] * stack[top + 1] end;
        Halve: stack[top] := stack[top] div 2;
        IsOdd: stack[top] := ord(odd(stack[top]));
        Greater: begin top := top - 1; stack[top] := ord(stack[top] > stack[top + 1]) end;
        Jump: pc := operand;
        JumpUnless: begin if stack[top] = 0 then pc := operand; top := top - 1 end;
        Stop: Finish(stack[top])
      end
    end;
1:
end;

begin
  size := 0;
  {  0 } Emit(Load, 0); Emit(Literal, 1); Emit(Greater, 0); Emit(JumpUnless, 21);
  {  4 } Emit(Load, 0); Emit(Load, 0); Emit(IsOdd, 0); Emit(JumpUnless, 14);
  {  8 } Emit(Literal, 3); Emit(Multiply, 0); Emit(Literal, 1); Emit(Add, 0);
  { 12 } Emit(Store, 0); Emit(Jump, 16);
  { 14 } Emit(Halve, 0); Emit(Store, 0);
  { 16 } Emit(Load, 1); Emit(Literal, 1); Emit(Add, 0); Emit(Store, 1); Emit(Jump, 0);
  { 21 } Emit(Load, 1); Emit(Stop, 0);
  longest := 0;
  for start := 1 to 100000 do
  begin
    steps := Run(start);
    if steps > longest then begin longest := steps; writeln(start:1, ' ', steps:1) end
  end
end.
