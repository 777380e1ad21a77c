{ A file on a device is found without the device and in another letter case. }
program Devices(output);
var f: text;
begin
  rewrite(f, 'DSK:font.tfm  '); writeln(f, 'found'); close(f);
  reset(f, 'TeXfonts:FONT.TFM   ');
  while not eoln(f) do begin write(f^); get(f) end;
  writeln;
  reset(f, 'TeXfonts:OTHER.TFM');
  writeln(eof(f), erstat(f) <> 0);
  readln(f)
end.
