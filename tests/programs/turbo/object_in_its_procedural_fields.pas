program ObjectInItsProceduralFields;
type
  Node = object
    Value: Integer;
    Show: procedure(Shown: Node);
    Inner: record Twin: function(Other: Node): Node end;
  end;

{$F+}
procedure Print(Shown: Node);
begin
  WriteLn(Shown.Value)
end;

var N: Node;
begin
  N.Value := 7;
  N.Show := Print;
  N.Show(N)
end.
