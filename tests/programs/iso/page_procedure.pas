{ 6.9.5: page ends an unfinished line, then writes a form feed. }
program pages(output);
begin write('one'); page; writeln('two'); page(output); writeln('three') end.
