{ The regular part of Turbo Pascal's System unit. The basic types, and the
  routines whose arguments follow rules of their own, are built in. }
unit System;

interface

var
  InOutRes: SmallInt; external name 'p2c_in_out_res'; role 'io result';
  FileMode: Byte; external name 'p2c_file_mode';
  ExitProc: Pointer; external name 'p2c_exit_proc'; role 'exit procedure';
  ExitCode: SmallInt; external name 'p2c_exit_code';
  ErrorAddr: Pointer; external name 'p2c_error_addr';
  HeapError: Pointer; external name 'p2c_heap_error';
  HeapOrg: Pointer; external name 'p2c_heap_org';
  RandSeed: LongInt; external name 'p2c_rand_seed';
  Test8086: Byte; external name 'p2c_test_8086';
  Test8087: Byte; external name 'p2c_test_8087';

{ Files }
function IOResult: SmallInt; external name 'p2c_io_result'; role 'io result';
procedure Assign(var F: file; const Name: string); external name 'p2c_assign'; role 'assigns name';
procedure Append(var F: Text); external name 'p2c_append_text'; iocheck;
procedure Flush(var F: file); external name 'p2c_tp_flush'; iocheck;
procedure SetTextBuf(var F: Text; var Buffer; Size: LongInt = 0); external name 'p2c_set_text_buf';
procedure Seek(var F: file; Position: LongInt); external name 'p2c_tp_seek'; role 'seek'; iocheck;
function FilePos(var F: file): LongInt; external name 'p2c_file_pos'; role 'counts records'; iocheck;
function FileSize(var F: file): LongInt; external name 'p2c_file_size'; role 'counts records'; iocheck;
procedure Truncate(var F: file); external name 'p2c_truncate'; role 'truncate'; iocheck;
procedure Erase(var F: file); external name 'p2c_tp_erase'; iocheck;
procedure Rename(var F: file; const NewName: string); external name 'p2c_tp_rename'; iocheck;

{ Directories }
procedure ChDir(const Path: string); external name 'p2c_ch_dir'; iocheck;
procedure MkDir(const Path: string); external name 'p2c_mk_dir'; iocheck;
procedure RmDir(const Path: string); external name 'p2c_rm_dir'; iocheck;
procedure GetDir(Drive: Byte; var Path: OpenString); external name 'p2c_get_dir';

{ Strings and characters }
function Pos(const Part, Whole: string): Byte; external name 'p2c_str_pos'; pure; role 'finds substring';
function UpCase(C: Char): Char; external name 'p2c_up_case'; pure;
procedure SetLength(var S: OpenString; Count: LongInt); external name 'p2c_str_set_length';

{ Memory. MoveLeft and MoveRight come from UCSD Pascal. }
procedure FillChar(var Target; Count: LongInt; Value: Byte); external name 'p2c_fill_char'; role 'fill';
procedure Move(const Source; var Target; Count: LongInt); external name 'p2c_move'; role 'move';
procedure MoveLeft(const Source; var Target; Count: LongInt); external name 'p2c_move_left'; role 'move';
procedure MoveRight(const Source; var Target; Count: LongInt); external name 'p2c_move_right'; role 'move';
function MemAvail: LongInt; external name 'p2c_mem_avail'; pure; role 'measures heap';
function MaxAvail: LongInt; external name 'p2c_mem_avail'; pure; role 'measures heap';
function Ptr(Segment, Offset: Word): Pointer; external name 'p2c_ptr'; pure; role 'makes pointer';
function Seg(const X): Word; external name 'p2c_seg'; pure; role 'segment';
function Ofs(const X): Word; external name 'p2c_ofs'; pure; role 'offset';

{ The program and its surroundings }
function ParamCount: SmallInt; external name 'p2c_param_count'; pure;
function ParamStr(Index: LongInt): string; external name 'p2c_param_str'; pure;
procedure Randomize; external name 'p2c_randomize';
procedure RunError(Code: Word = 0); external name 'p2c_run_error';

{ From Free Pascal }
const
  LineEnding = #10;
type
  PByte = ^Byte;
  PWord = ^Word;
  PLongInt = ^LongInt;
var
  StdErr: Text; external name 'p2c_std_err';

function UpCase(const S: string): string; external name 'p2c_upper_case'; pure;
function LowerCase(C: Char): Char; external name 'p2c_low_case';
function LowerCase(const S: string): string; external name 'p2c_lower_case';
function StringOfChar(C: Char; Count: LongInt): string; external name 'p2c_string_of_char';
function HexStr(Value: Int64; Digits: Byte): string; external name 'p2c_hex_str';
function BinStr(Value: Int64; Digits: Byte): string; external name 'p2c_bin_str';

{ These need real-mode DOS. }
var
  Mem: array[0..0] of Byte; unsupported;
  MemW: array[0..0] of Word; unsupported;
  MemL: array[0..0] of LongInt; unsupported;
  Port: array[0..65535] of Byte; unsupported;
  PortW: array[0..65535] of Word; unsupported;
  PrefixSeg: Word; unsupported;
  Seg0040: Word; unsupported;
  SegA000: Word; unsupported;
  SegB000: Word; unsupported;
  SegB800: Word; unsupported;
  SelectorInc: Word; unsupported;
  StackLimit: Word; unsupported;
  HeapPtr: Pointer; unsupported;
  HeapEnd: Pointer; unsupported;
  FreeList: Pointer; unsupported;
  FreePtr: Pointer; unsupported;
  FreeMin: Word; unsupported;
  OvrCodeList, OvrHeapSize, OvrLoadList, OvrDosHandle, OvrEmsHandle: Word; unsupported;
  OvrDebugPtr: Pointer; unsupported;
  OvrHeapOrg: Word; unsupported;
  OvrHeapPtr: Word; unsupported;
  OvrHeapEnd: Word; unsupported;
  SaveInt00: Pointer; unsupported;
  SaveInt02: Pointer; unsupported;
  SaveInt1B: Pointer; unsupported;
  SaveInt21: Pointer; unsupported;
  SaveInt23: Pointer; unsupported;
  SaveInt24: Pointer; unsupported;
  SaveInt34, SaveInt35, SaveInt36, SaveInt37, SaveInt38, SaveInt39, SaveInt3A: Pointer; unsupported;
  SaveInt3B, SaveInt3C, SaveInt3D, SaveInt3E, SaveInt3F, SaveInt75: Pointer; unsupported;

function CSeg: Word; unsupported;
function DSeg: Word; unsupported;
function SSeg: Word; unsupported;
function SPtr: Word; unsupported;

implementation

{ The second half of UCSD's close(F, purge). }
procedure Purge(var F: file); external name 'p2c_erase'; role 'purge'; iocheck;

end.
