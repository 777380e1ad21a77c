unit Severed;
interface
procedure Promised;
{$I absent.inc}
implementation
procedure Promised; begin end;
end.
