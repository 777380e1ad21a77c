{ The empty name and CON are the console; Lst and PRN add to printer.txt; NUL takes anything. }
program Devices;
uses Printer;
var
  T: Text;
  Line: string;
begin
  Write('a');
  Assign(T, ''); Rewrite(T); Write(T, 'b');
  Write('c');
  Close(T);
  Assign(T, 'con'); Rewrite(T); WriteLn(T, 'd');
  Reset(T); ReadLn(T, Line); WriteLn(Line);
  ReadLn(Line); WriteLn(Line);
  Assign(T, 'NUL'); Rewrite(T); WriteLn(T, 'lost'); Close(T);

  WriteLn(Lst, 'through Lst');
  Flush(Lst);
  Assign(Output, 'LPT1'); Rewrite(Output);
  WriteLn('through Output');
  Close(Output);
  Assign(Output, ''); Rewrite(Output);

  Assign(Input, 'printer.txt'); Reset(Input);
  while not Eof do
  begin
    ReadLn(Line);
    WriteLn('printed: ', Line);
  end;
  Close(Input);
  Erase(Input);
end.
