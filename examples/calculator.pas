{ A desk calculator with the variables a to z, one formula to a line.

  It is written as programs were before Turbo Pascal: a recursive-descent parser
  of nested functions that gives up with a goto, and the common extensions
  `otherwise`, ranges in case labels and underscores in names.

  Try it with: p2c run examples/calculator.pas
  and type, for instance, `r = 2.5` and then `3.14159 * r ^ 2`. }
program calculator(input, output);

type
  letter = 'a'..'z';
  complaint = packed array [1..24] of char;   { shorter messages are padded }

var
  memory: array [letter] of real;
  assigned: set of letter;

{ The next character of the line that is not a blank; a semicolon at its end. }
function next_char: char;
begin
  while not eoln and (input^ = ' ') do get(input);
  if eoln then next_char := ';' else next_char := input^
end;

procedure do_line;
label 99;
var
  held: char;      { a name that was read in search of `=`, or a blank }
  target: char;
  value: real;

  procedure give_up(why: complaint);
  var last: integer;
  begin
    last := 24;
    while why[last] = ' ' do last := last - 1;
    writeln('error: ', why:last);
    goto 99
  end;

  { Skips the character c if it comes next. }
  function accept(c: char): Boolean;
  begin
    accept := false;
    if (held = ' ') and (next_char = c) then
    begin
      get(input);
      accept := true
    end
  end;

  { expression = term, then any number of + term or - term }
  function expression: real;
  var sum: real;

    { factor = - factor, or an operand with an optional ^ factor }
    function factor: real;
    var x: real;

      function recall(name: letter): real;
      begin
        if not (name in assigned) then give_up('unknown variable');
        held := ' ';
        recall := memory[name]
      end;

      function power(base, exponent: real): real;
      begin
        if base <= 0 then give_up('base is not positive');
        power := exp(exponent * ln(base))
      end;

    begin
      if accept('-') then x := -factor
      else
      begin
        if held <> ' ' then x := recall(held)
        else
          case next_char of
            '0'..'9': read(x);
            'a'..'z': begin read(held); x := recall(held) end;
            '(':
              begin
                get(input);
                x := expression;
                if not accept(')') then give_up('missing )')
              end;
            otherwise give_up('missing operand')
          end;
        if accept('^') then x := power(x, factor)
      end;
      factor := x
    end;

    { term = factor, then any number of * factor or / factor }
    function term: real;
    var product, divisor: real;
    begin
      product := factor;
      while next_char in ['*', '/'] do
        if accept('*') then product := product * factor
        else
        begin
          get(input);
          divisor := factor;
          if divisor = 0 then give_up('division by zero');
          product := product / divisor
        end;
      term := product
    end;

  begin
    sum := term;
    while next_char in ['+', '-'] do
      if accept('+') then sum := sum + term
      else
      begin
        get(input);
        sum := sum - term
      end;
    expression := sum
  end;

begin
  held := ' ';
  target := ' ';
  if next_char in ['a'..'z'] then
  begin
    read(held);
    if next_char = '=' then
    begin
      get(input);
      target := held;
      held := ' '
    end
  end;
  value := expression;
  if next_char <> ';' then give_up('missing operator');
  if target <> ' ' then
  begin
    memory[target] := value;
    assigned := assigned + [target]
  end;
  writeln(value:1:4);
99:
  readln
end;

begin
  assigned := [];
  while not eof do
    if eoln then readln else do_line
end.
