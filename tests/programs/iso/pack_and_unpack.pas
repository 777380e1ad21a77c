{ 6.6.5.4: pack and unpack between arrays with different index types. }
program packing(output);
var
  loose: array [-3..6] of char; tight: packed array [1..4] of char;
  counts: array ['a'..'e'] of integer; pair: packed array [Boolean] of integer;
  i: integer; c: char;
begin
  for i := -3 to 6 do loose[i] := chr(ord('d') + i);
  pack(loose, -3, tight); write(tight);
  pack(loose, 3, tight); writeln(tight:5);
  tight := 'WXYZ'; unpack(tight, loose, 0);
  for i := -3 to 6 do write(loose[i]);
  writeln;
  for c := 'd' to 'e' do counts[c] := ord(c);
  pack(counts, 'd', pair); unpack(pair, counts, 'a');
  writeln(pair[false]:1, counts['b']:4)
end.
