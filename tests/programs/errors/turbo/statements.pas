program Statements;
label 1;
type Action = procedure;
     Wide = record A, B: LongInt end;
var B: Byte;
    Short: string[5];
    F: file of Byte;

procedure Fill(var S: string);
begin S := '' end;

procedure Outer;
var A: Action;
  procedure Inner;
  begin end;
begin
  A := Inner; { E0620 }
  goto 1 { E0803 }
end;

begin
  1: Wide(B).A := 1; { E0509 }
  Fill(Short); { E0602 }
  Break; { E0708 }
  Get(F) { E0803 }
end.
