{ With it, all types have one form and up to 18 digits, and Round takes a half to even. }
{$N+}
program Coprocessor;
var R: Real; S: Single; D: Double; E: Extended; Text: string;
begin
  R := 1.5; S := 16777216; D := 0.625; E := 2.5;
  WriteLn(R, S, D, E);
  WriteLn(D:0, '|', D:12, '|', D:28, '|', D:0:2, '|', D:0:20, '|', S + 1:0:0);
  Str(E:14, Text);
  WriteLn(Text, ' ', Round(E), ' ', Round(R + 1), ' ', Round(3.5), ' ', Trunc(E))
end.
