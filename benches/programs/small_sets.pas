{ Small sets: a Sudoku solver that keeps the digits still free in each row, column and box. }
program SmallSets(output);

type
  Digit = 1..9;
  Digits = set of Digit;
  Puzzle = packed array [1..81] of char;

var
  cell: array [0..80] of 0..9;
  inRow, inColumn, inBox: array [0..8] of Digits;
  tries, solutions, pass: integer;

procedure Search(at: integer);
var row, column, box: integer; free: Digits; d: Digit;
begin
  if at = 81 then solutions := solutions + 1
  else if cell[at] <> 0 then Search(at + 1)
  else
  begin
    row := at div 9; column := at mod 9; box := row div 3 * 3 + column div 3;
    free := [1..9] - (inRow[row] + inColumn[column] + inBox[box]);
    if free <> [] then
      for d := 1 to 9 do
        if d in free then
        begin
          tries := tries + 1;
          inRow[row] := inRow[row] + [d];
          inColumn[column] := inColumn[column] + [d];
          inBox[box] := inBox[box] + [d];
          Search(at + 1);
          inRow[row] := inRow[row] - [d];
          inColumn[column] := inColumn[column] - [d];
          inBox[box] := inBox[box] - [d]
        end
  end
end;

{ Counts the solutions that are left when one clue is taken away. }
procedure Solve(clues: Puzzle; without: integer);
var at, box: integer;
begin
  for at := 0 to 8 do begin inRow[at] := []; inColumn[at] := []; inBox[at] := [] end;
  for at := 0 to 80 do
    if (clues[at + 1] = '.') or (at = without) then cell[at] := 0
    else
    begin
      cell[at] := ord(clues[at + 1]) - ord('0');
      box := at div 27 * 3 + at mod 9 div 3;
      inRow[at div 9] := inRow[at div 9] + [cell[at]];
      inColumn[at mod 9] := inColumn[at mod 9] + [cell[at]];
      inBox[box] := inBox[box] + [cell[at]]
    end;
  tries := 0; solutions := 0;
  Search(0);
  writeln(solutions:1, ' ', tries:1)
end;

begin
  for pass := 72 to 80 do
    Solve('8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..', pass)
end.
