{ The usual backup to a floppy disk, twice. The original survives. }
program BackupToDrive;
var Log: Text;

function Exists(const Name: string): Boolean;
var F: file;
begin
  Assign(F, Name);
  {$I-} Reset(F); Close(F); {$I+}
  Exists := IOResult = 0;
end;

procedure Backup(const Name, Target: string);
var Source, Copy: file; Block: array[1..512] of Byte; Count: Word;
begin
  Assign(Copy, Target);
  if Exists(Target) then Erase(Copy);
  Assign(Source, Name);
  Reset(Source, 1);
  Rewrite(Copy, 1);
  repeat
    BlockRead(Source, Block, SizeOf(Block), Count);
    BlockWrite(Copy, Block, Count);
  until Count = 0;
  WriteLn(FileSize(Source), ' ', FileSize(Copy));
  Close(Source);
  Close(Copy);
end;

begin
  Assign(Log, 'DATA.DAT'); Rewrite(Log); Write(Log, 'precious'); Close(Log);
  Backup('DATA.DAT', 'A:\DATA.DAT');
  Append(Log); Write(Log, '!'); Close(Log);
  Backup('DATA.DAT', 'A:\DATA.DAT');
  Backup('A:DATA.DAT', 'B:DATA.DAT');
  Backup('B:\DATA.DAT', 'DATA.DAT');
end.
