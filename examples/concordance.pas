{ Lists the words of a text in order, each with the lines on which it occurs.
  This is ISO 7185 Pascal, with pointers, sets and a procedure as a parameter.

  Try it with: p2c run examples/concordance.pas < examples/concordance.in }
program Concordance(input, output);

const WordLength = 16;   { longer words are cut short }

type
  Word = packed array [1..WordLength] of char;
  Mentions = ^Mention;
  Mention = record
    line: integer;
    next: Mentions
  end;
  Tree = ^Entry;
  Entry = record
    spelling: Word;
    first, last: Mentions;
    before, after: Tree
  end;

var
  root: Tree;
  letters: set of char;
  lineNumber: integer;

{ Reads the word that starts at input^, in lower case and padded with blanks. }
procedure ReadWord(var w: Word);
var size: 0..WordLength; c: char;
begin
  w := '                ';
  size := 0;
  while input^ in letters do
  begin
    read(c);
    if c in ['A'..'Z'] then c := chr(ord(c) - ord('A') + ord('a'));
    if size < WordLength then
    begin
      size := size + 1;
      w[size] := c
    end
  end
end;

{ Notes that the word occurs on the current line. }
procedure Note(var node: Tree; w: Word);

  function NewMention: Mentions;
  var m: Mentions;
  begin
    new(m);
    m^.line := lineNumber;
    m^.next := nil;
    NewMention := m
  end;

begin
  if node = nil then
  begin
    new(node);
    with node^ do
    begin
      spelling := w;
      first := NewMention;
      last := first;
      before := nil;
      after := nil
    end
  end
  else
    with node^ do
      if w < spelling then Note(before, w)
      else if w > spelling then Note(after, w)
      else if last^.line <> lineNumber then
      begin
        last^.next := NewMention;
        last := last^.next
      end
end;

procedure ReadText;
var w: Word;
begin
  lineNumber := 1;
  while not eof do
    if eoln then
    begin
      readln;
      lineNumber := lineNumber + 1
    end
    else if input^ in letters then
    begin
      ReadWord(w);
      Note(root, w)
    end
    else get(input)
end;

{ Visits the entries in alphabetical order. }
procedure Walk(node: Tree; procedure Visit(var e: Entry));
begin
  if node <> nil then
  begin
    Walk(node^.before, Visit);
    Visit(node^);
    Walk(node^.after, Visit)
  end
end;

procedure Report;
var words: integer;

  procedure Print(var e: Entry);
  var m: Mentions;
  begin
    words := words + 1;
    write(e.spelling);
    m := e.first;
    while m <> nil do
    begin
      write(m^.line:4);
      m := m^.next
    end;
    writeln
  end;

begin
  words := 0;
  Walk(root, Print);
  writeln(words:1, ' different words')
end;

begin
  root := nil;
  letters := ['A'..'Z', 'a'..'z'];
  ReadText;
  Report
end.
