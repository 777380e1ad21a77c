{ Writes records of 1000 bytes to `data`, in the way that the first argument names. At a full disk
  it tells what it sees, makes room and goes on. The second argument may name a way to end. }
program TurboWriter;

const Total = 200;

type
  Words = array[1..250] of LongInt;
  WithReals = record Start: array[1..247] of LongInt; A, B: Real end;

var
  Plain: file of Words;
  Coded: file of WithReals;
  Untyped: file;
  Lines: Text;
  Way: (Typed, Reals, Blocks, Counted, Seeking, Letters, Checked);
  Items: array[1..Total + 2] of Words;
  Item: WithReals;
  Done, I, J: LongInt;
  Nowhere: ^LongInt;

procedure Prepare; external name 'prepare';
procedure Acknowledge(Count: LongInt); external name 'acknowledge';
procedure MakeRoom; external name 'makeroom';

function Deepen(N: LongInt): LongInt;
begin
  if N < 0 then Deepen := 0 else Deepen := Deepen(N + 1) xor Deepen(N + 2)
end;

procedure Create;
begin
  case Way of
    Typed, Seeking, Checked: begin Assign(Plain, 'data'); Rewrite(Plain) end;
    Reals: begin Assign(Coded, 'data'); Rewrite(Coded) end;
    Blocks, Counted: begin Assign(Untyped, 'data'); Rewrite(Untyped, SizeOf(Words)) end;
    Letters: begin Assign(Lines, 'data'); Rewrite(Lines) end
  end
end;

{ Writes the next record or two, and gives whether all went well. }
function WriteNext: Boolean;
var Count: Word; Line: array[1..1000] of Char; Earlier: Words;
begin
  Count := 1;
  if Way = Checked then Write(Plain, Items[Done + 1]);
  {$I-}
  case Way of
    Typed: Write(Plain, Items[Done + 1]);
    Reals:
      begin
        for J := 1 to 247 do Item.Start[J] := Done + 1;
        Write(Coded, Item)
      end;
    Blocks: BlockWrite(Untyped, Items[Done + 1], 1);
    Counted:
      begin
        BlockWrite(Untyped, Items[Done + 1], 2 - Done mod 2, Count);
        if InOutRes <> 0 then Halt(98)
      end;
    Seeking:
      begin
        if Done mod 70 = 69 then
        begin
          Seek(Plain, Done - 2); Read(Plain, Earlier);
          Seek(Plain, Done - 2); Write(Plain, Earlier);
          Seek(Plain, FileSize(Plain))
        end;
        Write(Plain, Items[Done + 1])
      end;
    Letters:
      begin
        Move(Items[Done + 1], Line, SizeOf(Line));
        Write(Lines, Line)
      end
  end;
  {$I+}
  if IOResult <> 0 then Count := 0;
  WriteNext := (Count > 0) and ((Way <> Counted) or not Odd(Done + Count));
  Inc(Done, Count);
  Acknowledge(Done)
end;

procedure TellOfFullDisk;
begin
  case Way of
    Typed, Seeking: WriteLn(Done, ' ', FilePos(Plain), ' ', FileSize(Plain));
    Reals: WriteLn(Done, ' ', FilePos(Coded), ' ', FileSize(Coded));
    Blocks, Counted: WriteLn(Done, ' ', FilePos(Untyped), ' ', FileSize(Untyped));
    Letters: Halt(3)
  end
end;

begin
  for I := 1 to Total do
    for J := 1 to 250 do Items[I, J] := I;
  Way := Typed;
  while Ord(Way) < Ord(ParamStr(1)[1]) - Ord('0') do Inc(Way);
  Prepare;
  Create;
  Done := 0;
  while Done < Total do
    if not WriteNext then begin TellOfFullDisk; MakeRoom end;
  if ParamStr(2) = 'overflow' then WriteLn(Deepen(0));
  if ParamStr(2) = 'wild' then begin Nowhere := nil; Inc(Nowhere, ParamCount); WriteLn(Nowhere^) end;
  while ParamStr(2) = 'talk' do WriteLn('anyone there?')
end.
