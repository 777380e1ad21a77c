{ A text device driver that runs in the middle of a write changes a later item. }
program DriverChangesItem;
uses Dos;
var T: Text; Col: Integer;
{$F+}
function Put(var F: TextRec): Integer;
var K: Integer;
begin
  for K := 1 to F.BufPos do begin Write(F.BufPtr^[K - 1]); Inc(Col) end;
  F.BufPos := 0; Put := 0
end;
function Nop(var F: TextRec): Integer; begin Nop := 0 end;
{$F-}
begin
  with TextRec(T) do begin
    Mode := fmClosed; BufSize := 1; BufPtr := @Buffer; Name[0] := #0;
    OpenFunc := @Nop; InOutFunc := @Put; FlushFunc := @Put; CloseFunc := @Nop
  end;
  Rewrite(T); Col := 0;
  Write(T, 'column ', Col);
  Close(T); WriteLn
end.
