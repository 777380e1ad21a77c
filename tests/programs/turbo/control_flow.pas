{ Named labels, case ranges and else, Break, Continue and Exit. }
program ControlFlow;
label Again;
var i: Integer;

function Kind(c: Char): Char;
begin
  Kind := '?';
  case c of
    'a'..'z', 'A'..'Z': Kind := 'L';
    '0'..'9': begin Kind := 'D'; Exit end;
    ' ': ;
  else
    Write('<'); Write(c, '>')
  end;
  Write('.')
end;

begin
  WriteLn(Kind('q')); WriteLn(Kind('5')); WriteLn(Kind('%'));
  for i := 1 to 10 do begin
    case i of 2, 3: Continue; 6: Break end; { no label and no else: nothing happens }
    Write(i)
  end;
  i := 0;
  repeat Inc(i); if i >= 3 then Continue; Write(' r', i) until i >= 3;
Again:
  Dec(i); Write(' g', i);
  if i > 0 then goto Again;
  WriteLn
end.
