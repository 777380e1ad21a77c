{ Turbo Pascal's Strings unit: null-terminated strings. }
unit Strings;

interface

function StrLen(S: PChar): LongInt; external name 'p2c_pchar_len'; pure;
function StrEnd(S: PChar): PChar; external name 'p2c_pchar_end';
function StrMove(Target, Source: PChar; Count: LongInt): PChar; external name 'p2c_pchar_move';
function StrCopy(Target, Source: PChar): PChar; external name 'p2c_pchar_copy';
function StrECopy(Target, Source: PChar): PChar; external name 'p2c_pchar_ecopy';
function StrLCopy(Target, Source: PChar; MaxLen: LongInt): PChar; external name 'p2c_pchar_lcopy';
function StrPCopy(Target: PChar; const Source: string): PChar; external name 'p2c_pchar_pcopy';
function StrCat(Target, Source: PChar): PChar; external name 'p2c_pchar_cat';
function StrLCat(Target, Source: PChar; MaxLen: LongInt): PChar; external name 'p2c_pchar_lcat';
function StrComp(Left, Right: PChar): SmallInt; external name 'p2c_pchar_comp'; pure;
function StrIComp(Left, Right: PChar): SmallInt; external name 'p2c_pchar_icomp'; pure;
function StrLComp(Left, Right: PChar; MaxLen: LongInt): SmallInt; external name 'p2c_pchar_lcomp';
function StrLIComp(Left, Right: PChar; MaxLen: LongInt): SmallInt; external name 'p2c_pchar_licomp';
function StrScan(S: PChar; C: Char): PChar; external name 'p2c_pchar_scan';
function StrRScan(S: PChar; C: Char): PChar; external name 'p2c_pchar_rscan';
function StrPos(Whole, Part: PChar): PChar; external name 'p2c_pchar_pos';
function StrUpper(S: PChar): PChar; external name 'p2c_pchar_upper';
function StrLower(S: PChar): PChar; external name 'p2c_pchar_lower';
function StrPas(S: PChar): string; external name 'p2c_str_from_pchar'; pure;
function StrNew(S: PChar): PChar; external name 'p2c_pchar_new';
procedure StrDispose(S: PChar); external name 'p2c_pchar_dispose';

implementation

end.
