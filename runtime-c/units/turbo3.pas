{ What Turbo Pascal 3 predeclared, beyond the names in Crt and Printer. }
unit Turbo3;

interface

var
  Kbd: Text; external name 'p2c_kbd';
  Con: Text; external name 'p2c_con';
  Trm: Text; external name 'p2c_con';
  CBreak: Boolean; external name 'p2c_check_break';
  BufLen: Byte; external name 'p2c_buf_len';

procedure StartUnit; external name 'p2c_start_turbo3'; startup;
procedure AssignKbd(var F: Text); external name 'p2c_assign_kbd'; role 'assigns name';
procedure OvrPath(const Path: string); external name 'p2c_ovr_init';
procedure CrtInit; external name 'p2c_crt_refresh';
procedure CrtExit; external name 'p2c_crt_refresh';

function LongFileSize(var F: file): Real; external name 'p2c_long_file_size'; role 'counts records'; iocheck;
function LongFilePos(var F: file): Real; external name 'p2c_long_file_pos'; role 'counts records'; iocheck;
procedure LongSeek(var F: file; Position: Real); external name 'p2c_long_seek'; role 'counts records'; iocheck;

{ These need DOS, CP/M or the graphics adapter. }
var
  Aux, Usr: Text; unsupported;
  ErrorPtr, StackPtr, RecurPtr: Word; unsupported;
  ConStPtr, ConInPtr, ConOutPtr, LstOutPtr: Word; unsupported;
  AuxInPtr, AuxOutPtr, UsrInPtr, UsrOutPtr: Word; unsupported;

procedure Bdos(Number, Parameter: SmallInt); unsupported;
function BdosHL(Number, Parameter: SmallInt): SmallInt; unsupported;
procedure Bios(Number, Parameter: SmallInt); unsupported;
function BiosHL(Number, Parameter: SmallInt): SmallInt; unsupported;
procedure OvrDrive(Drive: SmallInt); unsupported;
procedure Chain(var F: file); unsupported;
procedure Execute(var F: file); unsupported;
procedure Intr(Number: Byte; var Registers); unsupported;
procedure MsDos(var Registers); unsupported;
procedure GraphMode; unsupported;
procedure GraphColorMode; unsupported;
procedure GraphWindow(X1, Y1, X2, Y2: SmallInt); unsupported;
procedure GraphBackground(Color: SmallInt); unsupported;
procedure HiRes; unsupported;
procedure HiResColor(Color: SmallInt); unsupported;
procedure Palette(Number: SmallInt); unsupported;
procedure Plot(X, Y, Color: SmallInt); unsupported;
procedure Draw(X1, Y1, X2, Y2, Color: SmallInt); unsupported;

implementation

end.
