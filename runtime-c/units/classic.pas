{ The regular part of what the classic dialect predeclares. The routines whose
  arguments follow rules of their own are built in. }
unit Classic;

interface

var
  argc: integer; external name 'p2c_argc';

function clock: integer; external name 'p2c_clock';
function wallclock: integer; external name 'p2c_wall_clock';

implementation

end.
