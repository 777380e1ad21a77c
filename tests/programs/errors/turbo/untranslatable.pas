program Untranslatable;
uses Dos, Graph; { E0802 }
var Regs: Registers;
    Screen: Byte absolute $B800:0;
    P: Pointer;
    L: LongInt;

procedure NeverCalled;
begin
  Port[$60] := 0 { E0802 }
end;

begin
  asm nop end; { E0802 }
  Mem[$40:$17] := 0; { E0802 }
  Intr($10, Regs); { E0802 }
  Screen := 1; { E0802 }
  P := Ptr($B800, L); { E0802 }
  Circle(1, 2, 3) { E0802 }
end.
