{ Deep nesting: a recursive-descent evaluator in Wirth's style, four routines deep. }
program Nesting(output);

const Capacity = 20000; Modulus = 10007;

var source: array [1..Capacity] of char; size, seed, x, y, checksum: integer;

function Random(below: integer): integer;
begin
  seed := (seed * 2045 + 1) mod 1048576;
  Random := seed div 16 mod below
end;

procedure Emit(c: char);
begin
  size := size + 1;
  source[size] := c
end;

procedure Compose(depth: integer);
var i: integer;
begin
  for i := 0 to 2 do
  begin
    if i > 0 then
      case Random(3) of 0: Emit('+'); 1: Emit('-'); 2: Emit('*') end;
    if (depth > 0) and (Random(4) > 0) then
    begin
      Emit('('); Compose(depth - 1); Emit(')')
    end
    else if Random(3) = 0 then Emit('x')
    else begin Emit(chr(ord('1') + Random(9))); Emit(chr(ord('0') + Random(10))) end
  end
end;

{ The value of the source for one x, modulo Modulus. }
function Evaluate(x: integer): integer;
var position, result: integer; ch: char;

  procedure Advance;
  begin
    position := position + 1;
    ch := source[position]
  end;

  procedure Expression(var sum: integer);
  var operand: integer;

    function Term: integer;
    var product: integer;

      procedure Factor;
      var value: integer;

        procedure Number;
        begin
          value := 0;
          while ch in ['0'..'9'] do
          begin
            value := 10 * value + ord(ch) - ord('0');
            Advance
          end
        end;

      begin
        if ch = '(' then begin Advance; Expression(value); Advance end
        else if ch = 'x' then begin value := x; Advance end
        else Number;
        product := product * value mod Modulus
      end;

    begin
      product := 1;
      Factor;
      while ch = '*' do begin Advance; Factor end;
      Term := product
    end;

  begin
    sum := Term;
    while ch in ['+', '-'] do
    begin
      if ch = '+' then begin Advance; operand := Term end
      else begin Advance; operand := -Term end;
      sum := (sum + operand) mod Modulus
    end
  end;

begin
  position := 0;
  Advance;
  Expression(result);
  Evaluate := result
end;

begin
  seed := 7; size := 0;
  Compose(7); Emit('.');
  checksum := 0;
  for x := 1 to 10000 do
  begin
    y := Evaluate(x);
    checksum := (31 * checksum + y) mod 1000003
  end;
  writeln(size:1, ' ', checksum:1)
end.
