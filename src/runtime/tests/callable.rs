use crate::runtime::Runtime;

fn counts(function: Runtime) -> Vec<usize> {
    (0..6).filter(|&count| function.takes(count)).collect()
}

#[test]
fn members_have_their_names_in_c() {
    assert_eq!(Runtime::TpWriteInt.name(), "p2c_tp_write_int");
    assert_eq!(Runtime::Div64.name(), "p2c_div64");
    assert_eq!(Runtime::StrMacro.name(), "P2C_STR");
}

#[test]
fn functions_and_macros_take_as_many_arguments_as_they_have_parameters() {
    assert_eq!(counts(Runtime::Div64), [3]);
    assert_eq!(counts(Runtime::Finish), [0]);
    assert_eq!(counts(Runtime::Fail), [3, 4, 5]);
    assert_eq!(counts(Runtime::ListDirectory), [3]);
    assert_eq!(counts(Runtime::StackAddressMacro), [0]);
    assert_eq!(counts(Runtime::AsMacro), [2]);
}
