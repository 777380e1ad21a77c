{ The files beside this were written by p2c 0.1.0's build of it, given the argument "write". }
program BooleansAndPointers;
type
  Nothing = record end;
  Flags = record Short: WordBool; None: Nothing; Long: LongBool; Code: Word end;
  Node = record Key: Byte; Next: Pointer; Amount: Real; Code: Word end;
  Choice = record case Kind: Byte of 0: (Link: Pointer; Code: Word); 1: (Amount: Real) end;
  Shape = object Key: Byte; Amount: Real; constructor Init; procedure Draw; virtual; end;
constructor Shape.Init; begin end;
procedure Shape.Draw; begin end;
var FlagFile: file of Flags; NodeFile: file of Node; ChoiceFile: file of Choice; Blocks: file;
  F: Flags; N: Node; C: Choice; S: Shape;

procedure Add(Number: Byte);
begin
  F.Short := True; F.Long := False; F.Code := 1000 + Number;
  N.Key := Number; N.Next := nil; N.Amount := Number / 4; N.Code := 2000 + Number;
  C.Kind := 0; C.Link := nil; C.Code := 3000 + Number;
  FillChar(S, SizeOf(Shape), 0); S.Key := Number; S.Amount := Number / 2;
  Write(FlagFile, F); Write(NodeFile, N); Write(ChoiceFile, C);
  BlockWrite(Blocks, N, SizeOf(N)); BlockWrite(Blocks, S, SizeOf(Shape)); BlockWrite(Blocks, F, SizeOf(F))
end;

procedure Show;
begin
  Read(FlagFile, F); Read(NodeFile, N); Read(ChoiceFile, C);
  Write(F.Short, ' ', F.Long, ' ', F.Code, ' ', N.Key, N.Amount:5:2, ' ', N.Code, ' ', C.Code);
  BlockRead(Blocks, N, SizeOf(N)); BlockRead(Blocks, S, SizeOf(Shape)); BlockRead(Blocks, F, SizeOf(F));
  WriteLn(' ', N.Key, N.Amount:5:2, ' ', N.Code, ' ', N.Next = nil, ' ', S.Key, S.Amount:4:1, ' ', F.Code)
end;

begin
  Assign(FlagFile, 'flags.dat'); Assign(NodeFile, 'nodes.dat');
  Assign(ChoiceFile, 'choices.dat'); Assign(Blocks, 'blocks.dat');
  if ParamStr(1) = 'write' then
  begin
    Rewrite(FlagFile); Rewrite(NodeFile); Rewrite(ChoiceFile); Rewrite(Blocks, 1);
    Add(1); Add(2)
  end
  else
  begin
    Reset(FlagFile); Reset(NodeFile); Reset(ChoiceFile); Reset(Blocks, 1);
    Show; Show; Add(3);
    WriteLn(FileSize(FlagFile), ' ', FileSize(NodeFile), ' ', FileSize(ChoiceFile), ' ', FileSize(Blocks))
  end;
  Close(FlagFile); Close(NodeFile); Close(ChoiceFile); Close(Blocks)
end.
