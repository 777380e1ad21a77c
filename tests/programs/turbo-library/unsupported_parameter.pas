{ A var parameter of a type that cannot be translated still gives C that compiles. }
program UnsupportedParameter;
uses Objects;
var Stream: TStream;

procedure Save(var S: TStream); forward;

procedure Save(var S: TStream);
begin
  WriteLn('saved');
end;

begin
  WriteLn('start');
  if ParamCount > 0 then Save(Stream);
end.
