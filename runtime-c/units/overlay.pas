{ Turbo Pascal's Overlay unit. The whole program is always in memory, so every
  request succeeds. }
unit Overlay;

interface

const
  ovrOk = 0;
  ovrError = -1;
  ovrNotFound = -2;
  ovrNoMemory = -3;
  ovrIOError = -4;
  ovrNoEMSDriver = -5;
  ovrNoEMSMemory = -6;

type
  OvrReadFunc = function(OvrSeg: Word): SmallInt;

var
  OvrReadBuf: OvrReadFunc; external name 'p2c_ovr_read_buf';
  OvrResult: SmallInt; external name 'p2c_ovr_result';
  OvrTrapCount: Word; external name 'p2c_ovr_trap_count';
  OvrLoadCount: Word; external name 'p2c_ovr_load_count';
  OvrFileMode: Byte; external name 'p2c_ovr_file_mode';

procedure OvrInit(const FileName: string); external name 'p2c_ovr_init';
procedure OvrInitEMS; external name 'p2c_ovr_succeed';
procedure OvrClearBuf; external name 'p2c_ovr_succeed';
procedure OvrSetBuf(Size: LongInt); external name 'p2c_ovr_set_buf';
function OvrGetBuf: LongInt; external name 'p2c_ovr_get_buf';
procedure OvrSetRetry(Size: LongInt); external name 'p2c_ovr_set_retry';
function OvrGetRetry: LongInt; external name 'p2c_ovr_get_retry';

implementation

end.
