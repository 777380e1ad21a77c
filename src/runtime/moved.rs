//! The paths that headers had in version 0.1.0, by which users' own C includes them.

/// Each such path, and where the header is now.
const MOVED: &[(&str, &str)] = &[
    ("base.h", "core/base.h"),
    ("check.h", "core/check.h"),
    ("classic.h", "classic/classic.h"),
    ("decimal.h", "numbers/decimal.h"),
    ("environment.h", "classic/environment.h"),
    ("file.h", "files/file.h"),
    ("file_state.h", "files/file_state.h"),
    ("heap.h", "heap/heap.h"),
    ("integer.h", "numbers/integer.h"),
    ("mark.h", "heap/mark.h"),
    ("named.h", "core/named.h"),
    ("read.h", "text/read.h"),
    ("real.h", "numbers/real.h"),
    ("recursion.h", "core/recursion.h"),
    ("scope.h", "core/scope.h"),
    ("set.h", "sets/set.h"),
    ("stream.h", "files/stream.h"),
    ("temporary.h", "files/temporary.h"),
    ("turbo/arithmetic.h", "turbo/system/arithmetic.h"),
    ("turbo/binary.h", "turbo/files/binary.h"),
    ("turbo/bytes.h", "turbo/system/bytes.h"),
    ("turbo/cp437.h", "turbo/crt/cp437.h"),
    ("turbo/crt.h", "turbo/crt/crt.h"),
    ("turbo/dos.h", "turbo/dos/dos.h"),
    ("turbo/files.h", "turbo/files/files.h"),
    ("turbo/format.h", "turbo/strings/format.h"),
    ("turbo/free_pascal.h", "turbo/system/free_pascal.h"),
    ("turbo/get_mem.h", "turbo/system/get_mem.h"),
    ("turbo/io_result.h", "turbo/system/io_result.h"),
    ("turbo/keyboard.h", "turbo/crt/keyboard.h"),
    ("turbo/os.h", "turbo/host/os.h"),
    ("turbo/overlay.h", "turbo/system/overlay.h"),
    ("turbo/path.h", "turbo/files/path.h"),
    ("turbo/pchar.h", "turbo/strings/pchar.h"),
    ("turbo/printer.h", "turbo/files/printer.h"),
    ("turbo/screen.h", "turbo/crt/screen.h"),
    ("turbo/str.h", "turbo/strings/str.h"),
    ("turbo/system.h", "turbo/system/system.h"),
    ("turbo/text_read.h", "turbo/files/text_read.h"),
    ("turbo/text_write.h", "turbo/files/text_write.h"),
    ("turbo/turbo3.h", "turbo/system/turbo3.h"),
    ("turbo/ucsd.h", "turbo/files/ucsd.h"),
    ("turbo/val.h", "turbo/strings/val.h"),
    ("turbo/wincrt.h", "turbo/crt/wincrt.h"),
    ("write.h", "text/write.h"),
];

/// If the header at `path` has moved: its former path, and a text for that place that leads here.
pub fn forwarding_header(path: &str) -> Option<(&'static str, String)> {
    let (former, _) = MOVED.iter().find(|(_, present)| *present == path)?;
    // Each went into a folder beside its former place.
    let shared = former.rfind('/').map_or(0, |slash| slash + 1);
    Some((former, format!("#include \"{}\"\n", &path[shared..])))
}
