{ Turbo Pascal's Dos unit on the host's files, clock and environment. }
unit Dos;

interface

const
  FCarry = $0001;
  FParity = $0004;
  FAuxiliary = $0010;
  FZero = $0040;
  FSign = $0080;
  FOverflow = $0800;

  fmClosed = $D7B0;
  fmInput = $D7B1;
  fmOutput = $D7B2;
  fmInOut = $D7B3;

  ReadOnly = $01;
  Hidden = $02;
  SysFile = $04;
  VolumeID = $08;
  Directory = $10;
  Archive = $20;
  AnyFile = $3F;

type
  { Longer than under DOS, so that today's paths fit. }
  ComStr = string[255];
  PathStr = string[255];
  DirStr = string[255];
  NameStr = string[255];
  ExtStr = string[255];

  DateTime = record
    Year, Month, Day, Hour, Min, Sec: Word;
  end;

  SearchRec = record
    Fill: array[1..21] of Byte;
    Attr: Byte;
    Time: LongInt;
    Size: LongInt;
    Name: string[255];
  end;

  Registers = record
    case SmallInt of
      0: (AX, BX, CX, DX, BP, SI, DI, DS, ES, Flags: Word);
      1: (AL, AH, BL, BH, CL, CH, DL, DH: Byte);
  end;

  FileRec = record
    Handle, Mode, RecSize: Word;
    Private: array[1..26] of Byte;
    UserData: array[1..16] of Byte;
    Name: array[0..79] of Char;
  end;
  TextBuf = array[0..127] of Char;
  TextRec = record
    Handle, Mode, BufSize, Private, BufPos, BufEnd: Word;
    BufPtr: ^TextBuf;
    OpenFunc, InOutFunc, FlushFunc, CloseFunc: Pointer;
    UserData: array[1..16] of Byte;
    Name: array[0..79] of Char;
    Buffer: TextBuf;
  end;

var
  DosError: SmallInt; external name 'p2c_dos_error';

{ Date and time }
procedure GetDate(var Year, Month, Day, DayOfWeek: Word); external name 'p2c_get_date';
procedure GetTime(var Hour, Minute, Second, Sec100: Word); external name 'p2c_get_time';
procedure SetDate(Year, Month, Day: Word); external name 'p2c_set_date';
procedure SetTime(Hour, Minute, Second, Sec100: Word); external name 'p2c_set_time';
procedure PackTime(var Fields: DateTime; var Stamp: LongInt); external name 'p2c_pack_time';
procedure UnpackTime(Stamp: LongInt; var Fields: DateTime); external name 'p2c_unpack_time';

{ Files }
procedure GetFTime(var F: file; var Stamp: LongInt); external name 'p2c_get_ftime';
procedure SetFTime(var F: file; Stamp: LongInt); external name 'p2c_set_ftime';
procedure GetFAttr(var F: file; var Attr: Word); external name 'p2c_get_fattr';
procedure SetFAttr(var F: file; Attr: Word); external name 'p2c_set_fattr';
procedure FindFirst(const Pattern: string; Attr: Word; var Search: SearchRec); external name 'p2c_find_first'; role 'finds files';
procedure FindNext(var Search: SearchRec); external name 'p2c_find_next'; role 'finds files';
procedure FindClose(var Search: SearchRec); external name 'p2c_find_close'; role 'finds files';
function DiskFree(Drive: Byte): LongInt; external name 'p2c_disk_free';
function DiskSize(Drive: Byte): LongInt; external name 'p2c_disk_size';

{ File names }
procedure FSplit(const Path: string; var Dir, Name, Ext: OpenString); external name 'p2c_fsplit';
function FExpand(const Path: string): PathStr; external name 'p2c_fexpand'; pure;
function FSearch(const Name, DirList: string): PathStr; external name 'p2c_fsearch';

{ The environment and other programs }
function GetEnv(const Name: string): string; external name 'p2c_get_env'; pure;
function EnvCount: SmallInt; external name 'p2c_env_count';
function EnvStr(Index: SmallInt): string; external name 'p2c_env_str';
procedure Exec(const Path, Arguments: string); external name 'p2c_exec';
function DosExitCode: Word; external name 'p2c_dos_exit_code';
function DosVersion: Word; external name 'p2c_dos_version';
procedure SwapVectors; external name 'p2c_swap_vectors';
procedure GetCBreak(var Enabled: Boolean); external name 'p2c_get_cbreak';
procedure SetCBreak(Enabled: Boolean); external name 'p2c_set_cbreak';
procedure GetVerify(var Enabled: Boolean); external name 'p2c_get_verify';
procedure SetVerify(Enabled: Boolean); external name 'p2c_set_verify';

{ These need real-mode DOS. }
procedure Intr(Number: Byte; var Regs: Registers); unsupported;
procedure MsDos(var Regs: Registers); unsupported;
procedure GetIntVec(Number: Byte; var Vector: Pointer); unsupported;
procedure SetIntVec(Number: Byte; Vector: Pointer); unsupported;
procedure Keep(Code: Word); unsupported;

implementation

end.
