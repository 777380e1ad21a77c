{ Berkeley's #include, and the %include of other compilers. }
program includes(output);
#include "includes_constants.inc"
%include 'includes_routines.inc'
begin greet end.
