program ObjectInItself;
type
  Node = object Next: Node end; { E0419 }
  Row = object Cells: array[1..2] of Row end; { E0419 }
  Sized = object Pad: array[1..SizeOf(Sized)] of Byte end; { E0419 }
  Filed = object Store: file of Filed end; { E0419 }
  Boxed = object Box: record Inner: Boxed end end; { E0419 }
  PA = ^A;
  PB = ^B;
  Base = object procedure Take(P: PA); virtual; end;
  Heir = object(Base) procedure Take(P: PB); virtual; end; { E0418 }
  A = Byte;
  B = Real;

procedure Base.Take(P: PA); begin end;
procedure Heir.Take(P: PB); begin end;

begin
end.
