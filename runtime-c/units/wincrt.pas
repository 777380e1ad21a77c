{ The text window of Turbo Pascal for Windows, on the same terminal as Crt.
  A unit of its own, so that names such as Cursor hide nothing from programs
  that use Crt. }
unit WinCrt;

interface

type
  CrtPoint = record
    X, Y: SmallInt;
  end;

var
  WindowOrg: CrtPoint; external name 'p2c_window_org';
  WindowSize: CrtPoint; external name 'p2c_window_size';
  ScreenSize: CrtPoint; external name 'p2c_screen_size';
  Cursor: CrtPoint; external name 'p2c_cursor';
  Origin: CrtPoint; external name 'p2c_origin';
  WindowTitle: array[0..79] of Char; external name 'p2c_window_title';
  InactiveTitle: PChar; external name 'p2c_inactive_title';
  AutoTracking: Boolean; external name 'p2c_auto_tracking';
  CheckBreak: Boolean; external name 'p2c_check_break';
  CheckEOF: Boolean; external name 'p2c_check_eof';

procedure StartUnit; external name 'p2c_start_crt'; startup;
procedure InitWinCrt; external name 'p2c_crt_refresh';
procedure DoneWinCrt; external name 'p2c_done_win_crt';
procedure AssignCrt(var F: Text); external name 'p2c_assign_crt'; role 'assigns name';

function KeyPressed: Boolean; external name 'p2c_key_pressed';
function ReadKey: Char; external name 'p2c_read_key';
function ReadBuf(Buffer: PChar; Count: Word): Word; external name 'p2c_read_buf';
procedure WriteBuf(Buffer: PChar; Count: Word); external name 'p2c_write_buf';
procedure WriteChar(C: Char); external name 'p2c_crt_write_char';

procedure GotoXY(X, Y: Byte); external name 'p2c_goto_xy';
procedure CursorTo(X, Y: SmallInt); external name 'p2c_cursor_to';
procedure ScrollTo(X, Y: SmallInt); external name 'p2c_scroll_to';
procedure TrackCursor; external name 'p2c_crt_refresh';
function WhereX: Byte; external name 'p2c_where_x'; pure;
function WhereY: Byte; external name 'p2c_where_y'; pure;
procedure ClrScr; external name 'p2c_clr_scr';
procedure ClrEol; external name 'p2c_clr_eol';

implementation

end.
