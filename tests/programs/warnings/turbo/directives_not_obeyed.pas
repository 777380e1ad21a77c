{$M 16384,0,655360} {$O Part} {$A+,D-,F+} {$APPTYPE CONSOLE} {$Id: unit.pas,v 1.2 $} {$FF}
{$PACKRECORDS 4} { W0102 }
{$packrecords 2}
{$Z4} { W0102 }
{$IFDEF NEVER} {$MACRO ON} {$ENDIF}
{$H+} { W0103 }
{$MODE DELPHI}
{$MODE ISO} { W0102 }
program DirectivesNotObeyed;
begin
end.
