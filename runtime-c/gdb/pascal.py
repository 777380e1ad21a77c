"""Shows a program that p2c has translated in Pascal's terms. Load it with gdb's `source`."""

from __future__ import annotations

import itertools
import re
from typing import TYPE_CHECKING, Any

import gdb
import gdb.printing

if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

SET_TYPE = re.compile(r"p2c_(?:set|bytes)_(\w+?)_to_\w+?_of_(\w+)")
# For a translation without --line-directives, whose types say nothing of the members.
PLAIN_SET_TYPE = re.compile(r"p2c_set(?:\d+|_(\w+?)_to_(?:minus)?\d+)")
ERROR_FUNCTION = "p2c_run_time_error"


def typedef_names(of: gdb.Type) -> Iterator[str]:
    while of.code == gdb.TYPE_CODE_TYPEDEF:
        yield of.unqualified().name or ""
        of = of.target()


def struct_tag(of: gdb.Type) -> str:
    """The tag of a struct, or of the one that a pointer leads to."""
    of = of.strip_typedefs()
    if of.code == gdb.TYPE_CODE_PTR:
        of = of.target().strip_typedefs()
    return (of.tag or "") if of.code == gdb.TYPE_CODE_STRUCT else ""


def members(struct: gdb.Value) -> Iterator[tuple[str, gdb.Value]]:
    if struct.type.strip_typedefs().code == gdb.TYPE_CODE_PTR:
        struct = struct.dereference()
    for field in struct.type.strip_typedefs().fields():
        yield field.name or "", struct[field]


def literal(codes: Iterable[int]) -> str:
    """Characters as Pascal writes them, such as 'it''s'#13#10."""
    parts = []
    for is_printable, run in itertools.groupby(codes, lambda it: 32 <= it < 127):
        if is_printable:
            parts.append("'" + bytes(run).decode().replace("'", "''") + "'")
        else:
            parts.extend(f"#{code}" for code in run)
    return "".join(parts) or "''"


def string_text(string: gdb.Value) -> str:
    length = int(string[0]) & 255
    of = string.type.strip_typedefs()
    if of.code == gdb.TYPE_CODE_ARRAY:
        length = min(length, of.sizeof - 1)  # it may not have been assigned yet
    return literal(int(string[index + 1]) & 255 for index in range(length))


def bits(value: gdb.Value) -> int:
    """A set as one number: it is a word, or a struct with an array of words or bytes."""
    if value.type.strip_typedefs().code != gdb.TYPE_CODE_STRUCT:
        return int(value)
    _, array = next(members(value))
    size = array[0].type.sizeof
    count = array.type.sizeof // size
    return sum(int(array[index]) << (8 * size * index) for index in range(count))


def member_names(element: str) -> list[str]:
    if element == "boolean":
        return ["False", "True"]
    symbol = gdb.lookup_static_symbol(f"p2c_members_of_{element}")
    return symbol.value().string().split() if symbol else []


def set_text(value: gdb.Value, first: int, element: str) -> str:
    names = member_names(element)

    def spell(member: int) -> str:
        if element == "char":
            return literal([member])
        return names[member] if 0 <= member < len(names) else str(member)

    parts = []
    for run in re.finditer("1+", f"{bits(value):b}"[::-1]):
        low, high = first + run.start(), first + run.end() - 1
        if high - low >= 2:
            parts.append(f"{spell(low)}..{spell(high)}")
        else:
            parts.extend(spell(member) for member in range(low, high + 1))
    return "[" + ", ".join(parts) + "]"


class StringPrinter:
    def __init__(self, string: gdb.Value) -> None:
        self._string = string

    def to_string(self) -> str:
        try:
            return string_text(self._string)
        except gdb.error as error:
            return f"<{error}>"


class SetPrinter:
    def __init__(self, value: gdb.Value, first: str, element: str) -> None:
        self._value = value
        self._first = int(first.replace("minus", "-"))
        self._element = element

    def to_string(self) -> str:
        try:
            return set_text(self._value, self._first, self._element)
        except gdb.error as error:
            return f"<{error}>"


class DisplayPrinter:
    """The variables of the enclosing routines, in place of the addresses of their frames."""

    def __init__(self, display: gdb.Value) -> None:
        self._display = display

    def to_string(self) -> str:
        try:
            frames = members(self._display)
            parts = [f"{routine} = {frame.dereference()}" for routine, frame in frames]
        except gdb.error as error:
            return f"<{error}>"
        return "{" + ", ".join(parts) + "}"


def is_display(of: gdb.Type) -> bool:
    if not struct_tag(of).rstrip("_").endswith("_display"):
        return False
    of = of.strip_typedefs()
    fields = (of.target() if of.code == gdb.TYPE_CODE_PTR else of).fields()
    return all(it.type is not None and is_frame(it.type) for it in fields)


def is_frame(of: gdb.Type) -> bool:
    return struct_tag(of).rstrip("_").endswith("_frame")


class Printers(gdb.printing.PrettyPrinter):
    def __call__(self, value: gdb.Value) -> Any:
        if value.is_optimized_out:
            return None
        for name in typedef_names(value.type):
            if name == "p2c_string":
                return StringPrinter(value)
            if found := SET_TYPE.fullmatch(name):
                return SetPrinter(value, found[1], found[2])
            if found := PLAIN_SET_TYPE.fullmatch(name):
                return SetPrinter(value, found[1] or "0", "integer")
        of = value.type.strip_typedefs()
        is_sequence = of.code in (gdb.TYPE_CODE_ARRAY, gdb.TYPE_CODE_PTR)
        if is_sequence and "p2c_string_byte" in typedef_names(of.target()):
            is_nil = of.code == gdb.TYPE_CODE_PTR and int(value) == 0
            return None if is_nil else StringPrinter(value)
        return DisplayPrinter(value) if is_display(of) else None


def visible_frames() -> Iterator[gdb.Value]:
    """The structs of captured variables that the selected routine sees, innermost first."""
    frame = gdb.selected_frame()
    block: gdb.Block | None = frame.block()
    values = []
    while block is not None and not block.is_static:
        values += [it.value(frame) for it in block if it.is_variable or it.is_argument]
        block = block.superblock
    yield from (it for it in values if is_frame(it.type))
    for display in (it for it in values if is_display(it.type)):
        yield from reversed([outer for _, outer in members(display)])


class Captured(gdb.Function):
    """$captured("Name") is a variable that inner routines use, in any letter case."""

    def invoke(self, *arguments: gdb.Value) -> gdb.Value:
        wanted = arguments[0].string()
        for frame in visible_frames():
            for name, value in members(frame):
                if name.lower() in (wanted.lower(), wanted.lower() + "_"):
                    return value
        raise gdb.GdbError(f"No captured variable {wanted} in this routine.")


class PascalString(gdb.Command):
    """pascal-string EXPRESSION prints an array or a pointer as a string with a length byte."""

    def invoke(self, argument: str, from_tty: bool) -> None:
        gdb.write(string_text(gdb.parse_and_eval(argument)) + "\n")


def reporting_frames() -> list[gdb.Frame]:
    """At a run-time error, the innermost frames, up to the last one of the runtime."""
    frames: list[gdb.Frame] = []
    frame: gdb.Frame | None = gdb.newest_frame()
    has_error = False
    while frame is not None:
        name = frame.name() or ""
        if has_error and not name.startswith("p2c_"):
            return frames
        has_error = has_error or name == ERROR_FUNCTION
        if not has_error and len(frames) > 4:  # `raise` takes no more
            break
        frames.append(frame)
        frame = frame.older()
    return []


class ErrorFilter:
    """Starts the backtrace of a run-time error at the Pascal that has failed."""

    name = "p2c"
    priority = 100
    enabled = True

    def filter(self, frames: Iterator[Any]) -> Iterator[Any]:
        hidden = reporting_frames()
        return itertools.dropwhile(lambda it: it.inferior_frame() in hidden, frames)


def select_failing_routine(_event: gdb.StopEvent) -> None:
    frames = reporting_frames()
    routine = frames[-1].older() if frames else None
    if routine is not None:
        routine.select()
        gdb.execute("frame")


def register() -> None:
    frame_filters = vars(gdb)["frame_filters"]
    if ErrorFilter.name not in frame_filters:  # each library of a program may bring this script
        gdb.events.stop.connect(select_failing_routine)
    frame_filters[ErrorFilter.name] = ErrorFilter()
    gdb.printing.register_pretty_printer(None, Printers("p2c"), replace=True)
    Captured("captured")
    PascalString("pascal-string", gdb.COMMAND_DATA)


register()
