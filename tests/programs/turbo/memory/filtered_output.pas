{ A driver that is put into an open file can pass the text on to the file's own function. }
program FilteredOutput;
uses Dos;
type Transfer = function(var F: TextRec): Integer;
var Plain: Transfer;
{$F+}
function Shout(var F: TextRec): Integer;
var I: Integer;
begin
  for I := 0 to Integer(F.BufPos) - 1 do F.BufPtr^[I] := UpCase(F.BufPtr^[I]);
  Shout := Plain(F)
end;
{$F-}
begin
  WriteLn('before'); Flush(Output);
  @Plain := TextRec(Output).InOutFunc;
  TextRec(Output).InOutFunc := @Shout;
  TextRec(Output).FlushFunc := nil;
  WriteLn('after ', 1)
end.
