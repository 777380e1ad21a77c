{ Random string operations, each compared with a model that keeps a plain array and a length. }
program StringProperties;

type
  Model = record
    Count: Integer;
    Chars: array[1..600] of Char;
  end;

var
  Long, Other: string;
  Short: record
    Text: string[13];
    Guard: Byte;
  end;
  L, O, S, Part: Model;
  Step, Index, Count, Failures, Found: LongInt;

{ Part := the characters First..Last of M, of which any may be missing. }
procedure Slice(var M: Model; First, Last: LongInt; var Part: Model);
var I: Integer;
begin
  for I := 1 to M.Count do
    if (I >= First) and (I <= Last) then
    begin
      Inc(Part.Count);
      Part.Chars[Part.Count] := M.Chars[I];
    end;
end;

procedure Keep(var M: Model; Capacity: Integer);
begin
  M := Part;
  if M.Count > Capacity then M.Count := Capacity;
  Part.Count := 0;
end;

procedure Splice(var M, Middle: Model; Index: LongInt; Capacity: Integer);
begin
  Slice(M, 1, Index - 1, Part);
  Slice(Middle, 1, 255, Part);
  Slice(M, Index, 255, Part);
  Keep(M, Capacity);
end;

function Position(var Needle, Whole: Model): Integer;
var Start, I: Integer;
begin
  Position := 0;
  if Needle.Count > 0 then
    for Start := Whole.Count - Needle.Count + 1 downto 1 do
    begin
      I := 0;
      while (I < Needle.Count) and (Whole.Chars[Start + I] = Needle.Chars[I + 1]) do Inc(I);
      if I = Needle.Count then Position := Start;
    end;
end;

function Order(var A, B: Model): Integer;
var I: Integer;
begin
  I := 1;
  while (I <= A.Count) and (I <= B.Count) and (A.Chars[I] = B.Chars[I]) do Inc(I);
  if (I <= A.Count) and (I <= B.Count) then
    Order := Ord(A.Chars[I]) - Ord(B.Chars[I])
  else
    Order := A.Count - B.Count;
end;

procedure Expect(Holds: Boolean; const What: string);
begin
  if not Holds then
  begin
    WriteLn('step ', Step, ': ', What);
    Inc(Failures);
    if Failures = 5 then Halt(1);
  end;
end;

procedure Compare(const Text: string; var M: Model; const Name: string);
var I: Integer;
begin
  Expect(Length(Text) = M.Count, 'length of ' + Name);
  for I := 1 to M.Count do
    if Text[I] <> M.Chars[I] then Expect(False, 'characters of ' + Name);
end;

procedure Invent;
const Letters: array[0..3] of Char = ('a', 'b', #0, #200);
var I: Integer;
begin
  O.Count := Random(1 shl (1 + Random(8)));
  for I := 1 to O.Count do
  begin
    O.Chars[I] := Letters[Random(2 + 2 * Random(2))];
    Other[I] := O.Chars[I];
  end;
  Other[0] := Chr(O.Count);
end;

begin
  RandSeed := 1983;
  Short.Guard := 77;
  for Step := 1 to 30000 do
  begin
    Index := Random(Length(Long) + 8) - 3;
    Count := Random(1 shl (1 + Random(9))) - 2;
    case Random(12) of
      0, 1: Invent;
      2: begin Long := Long + Other; Splice(L, O, 256, 255) end;
      3: begin Long := Other + Long; Splice(L, O, 1, 255) end;
      4: begin Insert(Other, Long, Index); Splice(L, O, Index, 255) end;
      5: begin Insert(Long, Long, Index); Splice(L, L, Index, 255) end;
      6: begin Insert(Other, Short.Text, Index); Splice(S, O, Index, 13) end;
      7: begin Short.Text := Short.Text + Short.Text; Splice(S, S, 256, 13) end;
      8, 9:
        begin
          Delete(Long, Index, Count);
          if (Index >= 1) and (Count >= 1) then
          begin
            Slice(L, 1, Index - 1, Part);
            Slice(L, Index + Count, 255, Part);
            Keep(L, 255);
          end;
        end;
      10:
        begin
          Long := Copy(Long, Index, Count);
          if Index < 1 then Index := 1;
          Slice(L, Index, Index + Count - 1, Part);
          Keep(L, 255);
        end;
      11:
        begin
          Short.Text := Copy(Long, Index, Count);
          if Index < 1 then Index := 1;
          Slice(L, Index, Index + Count - 1, Part);
          Keep(S, 13);
        end;
    end;
    Compare(Long, L, 'Long');
    Compare(Short.Text, S, 'Short');
    Expect(Short.Guard = 77, 'the byte after Short');
    Expect(Pos(Other, Long) = Position(O, L), 'Pos of Other');
    Expect(Pos(Short.Text, Long) = Position(S, L), 'Pos of Short');
    Expect((Long < Other) = (Order(L, O) < 0), '<');
    Expect((Long >= Short.Text) = (Order(L, S) >= 0), '>=');
    Expect((Long = Short.Text) = (Order(L, S) = 0), '=');
    if Position(S, L) > 1 then Inc(Found);
  end;
  WriteLn(Failures, ' failures; searches often succeeded: ', Found > 1000);
end.
