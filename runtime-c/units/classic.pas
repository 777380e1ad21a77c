{ The regular part of what the classic dialect predeclares. The routines whose
  arguments follow rules of their own are built in. }
unit Classic;

interface

var
  argc: integer; external name 'p2c_argc';

function clock: integer; external name 'p2c_clock';
function wallclock: integer; external name 'p2c_wall_clock';

implementation

{ These stand for the required functions where a program passes one as an argument. }
function sin_function(x: real): real; external name 'sin'; role 'passable sin';
function cos_function(x: real): real; external name 'cos'; role 'passable cos';
function exp_function(x: real): real; external name 'exp'; role 'passable exp';
function arctan_function(x: real): real; external name 'atan'; role 'passable arctan';
function ln_function(x: real): real; external name 'p2c_ln_function'; role 'passable ln';
function sqrt_function(x: real): real; external name 'p2c_sqrt_function'; role 'passable sqrt';

end.
