{$mode objfpc}
{ An initialised variable starts afresh in each activation; a typed constant does not. }
program InitialisedLocals;
type Pair = record Left, Right: Integer end;
var Global: Integer = 5;

procedure Visit(Depth: Integer);
const Calls: Integer = 0;
var
  Count: Integer = 10; { beside the count }
  Name: string[9] = 'ab';
  Both: Pair = (Left: 1; Right: 2);
  Row: array[1..3] of Byte = (7, 8, 9);
  Letters: array[1..2] of Char = 'xy';
  Seen: set of Char = ['a'];

  procedure Bump;
  begin
    Inc(Count, Depth);
    Inc(Row[2])
  end;

begin
  Inc(Calls);
  Inc(Global);
  Bump;
  Name := Name + '!';
  Inc(Both.Right);
  Inc(Letters[1]);
  Write('b' in Seen, ' ');
  Seen := Seen + ['b'];
  if Depth > 1 then Visit(Depth - 1);
  WriteLn(Calls, ' ', Global, ' ', Count, ' ', Name, ' ', Both.Right, ' ', Row[2], ' ', Letters)
end;

begin
  Visit(2);
  Visit(1)
end.
