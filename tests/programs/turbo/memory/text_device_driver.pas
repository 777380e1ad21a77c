{ A driver gets what is written, with DOS's line ends, and supplies what is read. }
program TextDeviceDriver;
uses Dos;
var Device: Text; Log, Line: string; Calls, Number: Integer;
{$F+}
function Take(var F: TextRec): Integer;
var I: Integer;
begin
  for I := 0 to Integer(F.BufPos) - 1 do
    if F.BufPtr^[I] < ' ' then Log := Log + '^' + Chr(Ord(F.BufPtr^[I]) + 64) else Log := Log + F.BufPtr^[I];
  Log := Log + '|'; F.BufPos := 0; Inc(Calls); Take := 0
end;
function Give(var F: Text): Integer;
const Script: string[12] = '42 rest'#13#10;
begin
  with TextRec(F) do
  begin
    BufPos := 0; BufEnd := 0;
    if UserData[1] = 0 then begin Move(Script[1], BufPtr^, Length(Script)); BufEnd := Length(Script) end;
    UserData[1] := 1
  end;
  Give := 0
end;
function Finish(var F: TextRec): Integer; begin Log := Log + 'closed'; Finish := 0 end;
function Refuse(var F: TextRec): Integer; begin Refuse := 160 end;
function Start(var F: TextRec): Integer;
begin
  if F.Mode = fmInput then begin F.InOutFunc := @Give; F.FlushFunc := nil end
  else begin F.Mode := fmOutput; F.InOutFunc := @Take; F.FlushFunc := @Take end;
  F.CloseFunc := @Finish; Start := 0
end;
{$F-}
begin
  Log := ''; Calls := 0;
  with TextRec(Device) do
  begin
    Handle := $FFFF; Mode := fmClosed; BufSize := 10; BufPtr := @Buffer; OpenFunc := @Start;
    Name[0] := #0; UserData[1] := 0
  end;
  Rewrite(Device); Write(Device, 'a', 12:3); WriteLn(Device, 'more than ten');
  Append(Device); Write(Device, 'x'); Close(Device);
  WriteLn(Log, ' ', Calls);
  Reset(Device); ReadLn(Device, Number, Line);
  WriteLn(Number, Line, ' ', Eof(Device));
  Close(Device);
  TextRec(Device).OpenFunc := @Refuse;
  {$I-} Rewrite(Device); {$I+}
  WriteLn(IOResult)
end.
