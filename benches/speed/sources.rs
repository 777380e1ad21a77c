//! Pascal programs of any number of lines, each of which grows in one direction.

type Source = fn(usize) -> String;

pub const DIRECTIONS: [(&str, Source); 6] = [
    ("many routines", many_routines),
    ("one huge routine", one_routine),
    ("many names in one scope", many_names),
    ("one long `case`", long_case),
    ("many comments", many_comments),
    ("all on one line", one_line),
];

/// An everyday routine. `#` stands for its number and `@` for that of the one before it.
const ROUTINE: &str = "
{ Adds the weights below a limit, and files the result. }
procedure tally#(list: link; limit: integer; var total: integer);
var i, count: integer; p: link;

  function weight(n: integer): integer;
  begin
    if odd(n) then weight := 3 * n + count else weight := n div 2
  end;

begin
  count := 0;
  p := list;
  while (p <> nil) and (count < limit) do
  begin
    with p^ do
      case kind of
        plain: total := total + weight(key);
        marked: if name[1] in ['a'..'z', '_'] then count := count + 1
      end;
    p := p^.next
  end;
  for i := 1 to size do
    table[i] := (table[i] + count * #) mod 1000;
  if total > limit then writeln('over by ', total - limit:1) else tally@(list, limit, total)
end;
";

pub fn many_routines(lines: usize) -> String {
    let count = lines / ROUTINE.lines().count();
    let routines = repeat(count, |n| {
        ROUTINE
            .replace('#', &n.to_string())
            .replace('@', &(n - 1).to_string())
    });
    format!(
        "program routines(output);
const size = 100;
type
  link = ^node;
  node = record
    key: integer; kind: (plain, marked); name: packed array [1..8] of char; next: link
  end;
var table: array [1..size] of integer; i, sum: integer;
procedure tally0(list: link; limit: integer; var total: integer);
begin total := limit end;
{routines}
begin
  for i := 1 to size do table[i] := 0;
  sum := 0; tally{count}(nil, 10, sum)
end.
"
    )
}

fn one_routine(lines: usize) -> String {
    let statements = repeat(lines / 2, |n| {
        format!("  total := total mod 1000 + {n};\n  if odd(total) then count := count + 1;\n")
    });
    program("", &statements)
}

fn many_names(lines: usize) -> String {
    program(
        &repeat(lines / 2, |n| format!("  variable{n}: integer;\n")),
        &repeat(lines / 2, |n| format!("  variable{n} := total;\n")),
    )
}

fn long_case(lines: usize) -> String {
    let arms = repeat(lines, |n| format!("    {n}: total := count + {n};\n"));
    program("", &format!("  case count of\n{arms}  end;\n"))
}

fn many_comments(lines: usize) -> String {
    let statements = repeat(lines / 4, |n| {
        format!(
            "  {{ Step {n}. }}\n  (* It takes\n     two lines. *)\n  total := {n}; {{ done }}\n"
        )
    });
    program("", &statements)
}

fn one_line(lines: usize) -> String {
    many_routines(lines).replace('\n', " ")
}

fn program(variables: &str, statements: &str) -> String {
    format!(
        "program large(output);
procedure work;
var total, count: integer;
{variables}begin
  total := 0; count := 1;
{statements}  writeln(total, count)
end;
begin work end.
"
    )
}

fn repeat(count: usize, text: impl Fn(usize) -> String) -> String {
    (1..=count).map(text).collect()
}
