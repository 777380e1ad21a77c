{ Turbo Pascal's Crt unit on an ANSI terminal. }
unit Crt;

interface

const
  BW40 = 0;
  CO40 = 1;
  BW80 = 2;
  CO80 = 3;
  Mono = 7;
  Font8x8 = 256;
  C40 = CO40;
  C80 = CO80;

  Black = 0;
  Blue = 1;
  Green = 2;
  Cyan = 3;
  Red = 4;
  Magenta = 5;
  Brown = 6;
  LightGray = 7;
  DarkGray = 8;
  LightBlue = 9;
  LightGreen = 10;
  LightCyan = 11;
  LightRed = 12;
  LightMagenta = 13;
  Yellow = 14;
  White = 15;
  Blink = 128;

var
  CheckBreak: Boolean; external name 'p2c_check_break';
  CheckEOF: Boolean; external name 'p2c_check_eof';
  CheckSnow: Boolean; external name 'p2c_check_snow';
  DirectVideo: Boolean; external name 'p2c_direct_video';
  LastMode: Word; external name 'p2c_last_mode';
  TextAttr: Byte; external name 'p2c_text_attr';
  WindMin: Word; external name 'p2c_wind_min';
  WindMax: Word; external name 'p2c_wind_max';

procedure StartUnit; external name 'p2c_start_crt'; startup;
procedure AssignCrt(var F: Text); external name 'p2c_assign_crt'; role 'assigns name';

function KeyPressed: Boolean; external name 'p2c_key_pressed';
function ReadKey: Char; external name 'p2c_read_key';

procedure TextMode(Mode: Word = CO80); external name 'p2c_text_mode';
procedure Window(X1, Y1, X2, Y2: Byte); external name 'p2c_window';
procedure GotoXY(X, Y: Byte); external name 'p2c_goto_xy';
function WhereX: Byte; external name 'p2c_where_x'; pure;
function WhereY: Byte; external name 'p2c_where_y'; pure;
procedure ClrScr; external name 'p2c_clr_scr';
procedure ClrEol; external name 'p2c_clr_eol';
procedure InsLine; external name 'p2c_ins_line';
procedure DelLine; external name 'p2c_del_line';

procedure TextColor(Color: Byte); external name 'p2c_text_color';
procedure TextBackground(Color: Byte); external name 'p2c_text_background';
procedure LowVideo; external name 'p2c_low_video';
procedure HighVideo; external name 'p2c_high_video';
procedure NormVideo; external name 'p2c_norm_video';

procedure Delay(Milliseconds: Word); external name 'p2c_delay';
procedure Sound(Hertz: Word); external name 'p2c_sound';
procedure NoSound; external name 'p2c_no_sound';

{ From Free Pascal }
procedure CursorOn; external name 'p2c_cursor_on';
procedure CursorOff; external name 'p2c_cursor_off';

implementation

end.
