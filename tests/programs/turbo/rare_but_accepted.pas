{ Forms that Turbo Pascal 3 or 5.5 takes. }
program RareButAccepted;
uses Overlay;
type
  Name = packed string[5];
  Buffered = Text[$800];
var
  F: Buffered;
  S: Name;
  P: Pointer;
  Saved: OvrReadFunc;

procedure Take(var X);
begin
  WriteLn(@X = nil)
end;

{$F+}
function Swapped(OvrSeg: Word): Integer;
begin
  Swapped := Saved(OvrSeg) + 1
end;

begin
  Assign(F, 'X.TXT'); Rewrite(F); WriteLn(F, 'kept'); Close(F);
  Reset(F); ReadLn(F, S); Close(F);
  WriteLn(S);
  New(P);
  WriteLn(P = nil);
  Dispose(P);
  Take(nil^);
  Saved := OvrReadBuf;
  OvrReadBuf := Swapped;
  WriteLn(OvrReadBuf(0))
end.
