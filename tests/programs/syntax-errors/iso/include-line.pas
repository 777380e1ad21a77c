program Extensions(output);
#include "part.i"
begin
end.
