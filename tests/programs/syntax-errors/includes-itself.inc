writeln;
{$I includes-itself.inc}
