{ 6.2.2: routines, types and constants that share a name stay distinct when C flattens them. }
program samename(output);
var count: integer;

procedure left;
const size = 2;
type item = record v: array [1..size] of integer end; state = (off, on);
var it: item;
  procedure show(i: item);
  begin writeln('left ', i.v[size]:1, ord(on):2, count:2) end;
begin it.v[1] := 0; it.v[2] := 11; show(it) end;

procedure right;
const size = 'z';
type item = record v: char end; state = (on, off);
var it: item; count: real;
  procedure show(i: item);
    procedure right;
    begin writeln('right ', i.v, ord(on):2, count:4:1) end;
  begin right end;
begin count := 0.5; it.v := size; show(it) end;

procedure show;
begin writeln('global') end;

begin count := 9; left; right; show end.
