program Kept;
{$IFDEF WIN}
uses WinCrt;
{$ENDIF}
const
  Size = {$IFDEF BIG} 1000 {$ELSE} 10 {$ENDIF};
{$IFDEF DEBUG}
  Tag = '*/ ??/ /*';  { a comment }
  {$IFDEF DEEP}
    Depth = 2;
  {$ELSE}
    Depth = 1;
  {$ENDIF}
{$ENDIF}
type
  Item = record
    Key: Integer;
    {$IFDEF DEBUG}
    Stamp: LongInt;
    {$ENDIF}
    Shade: (Red, {$IFDEF MORE} Green, {$ENDIF} Blue)
  end;
var Total: Integer; {$IFDEF DEBUG} Steps: Integer; {$ENDIF}

procedure Add(N: Integer {$IFDEF DEBUG}; Why: string {$ENDIF});
begin
  {$IFDEF DEBUG}
  if N > 0 then
    WriteLn(Why);
  {$ENDIF}
  Total := Total + N {$IFDEF DOUBLE} * 2 {$ENDIF} + 1;
  if (N > 0) {$IFDEF SAFE}
     and (N < 9) {$ENDIF} then
    Inc(Total)
  {$IFDEF OTHERWISE}
  else Dec(Total)
  {$ENDIF}
end;

begin
  {$IFDEF P2C}
  Add(Size);
  {$ELSE}
  Add(0);
  {$I missing.inc}
  {$ENDIF}
  {$IF defined(A)} Add(1); {$ELSEIF defined(B)} Add(2); {$ELSE} Add(3); {$IFEND}
  WriteLn(Total)
end.
