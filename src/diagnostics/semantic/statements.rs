//! Messages about expressions (E05xx), routines (E06xx) and statements (E07xx), and the warnings.

problems! {
    Mismatch(wanted: String, found: String) = "E0501", "6.4.6", "expected {wanted}, found {found}";
    Operands(operator: String, left: String, right: String) = "E0502", "6.7.2",
        "`{operator}` cannot be applied to {left} and {right}";
    Operand(operator: &'static str, ty: String) = "E0503", "6.7.2",
        "`{operator}` cannot be applied to {ty}";
    NotVariable(text: String) = "E0504", "6.5.1", "`{text}` is not a variable";
    NotIndexable(ty: String) = "E0505", "6.5.3.2", "{ty} is not an array, and cannot be indexed";
    NotRecord(ty: String) = "E0506", "6.5.3.3", "{ty} is not a record, and has no fields";
    NotPointer(ty: String) = "E0507", "6.5.4", "`^` needs a pointer or a file, not {ty}";
    FileAssigned(ty: String) = "E0508", "6.4.6",
        "{ty} is or holds a file, and so cannot be assigned";
    InvalidCast(from: String, to: String) = "E0509", "", "cannot cast {from} to {to}";
    ConstParameterChanged(name: String) = "E0510", "",
        "`{name}` is a `const` parameter, and cannot be changed";
    NoAncestor() = "E0511", "", "`inherited` needs a method of an object that has an ancestor";

    ArgumentCount(name: String, wanted: String, given: usize) = "E0601", "6.8.2.3",
        "`{name}` takes {wanted}, not {given}";
    VarArgumentType(wanted: String, found: String) = "E0602", "6.6.3.3",
        "a `var` parameter of {wanted} needs a variable of that same type, not of {found}";
    PackedArgument() = "E0603", "6.6.3.3",
        "a component of a packed variable cannot be a `var` argument";
    TagArgument() = "E0604", "6.6.3.3", "the tag of a variant part cannot be a `var` argument";
    NotCongruent(name: String) = "E0605", "6.6.3.6",
        "the parameters or the result of `{name}` are not those that are needed here";
    RequiredAsArgument(name: String) = "E0606", "6.6.3.4",
        "the required routine `{name}` cannot be passed as an argument";
    NotConformable(found: String, schema: String) = "E0607", "6.6.3.8",
        "{found} does not conform to {schema}";
    SectionTypesDiffer() = "E0608", "6.6.3.7.1",
        "the arguments for one conformant array schema must have the same type";
    ConformantByValue() = "E0609", "6.6.3.7.2",
        "a conformant array cannot be passed to a conformant array by value";
    ValueParameterType(ty: String) = "E0610", "6.6.3.2",
        "a value parameter cannot be {ty}; make it a `var` parameter";
    NoResultType() = "E0611", "6.6.2", "this function has no result type";
    FileResult(ty: String) = "E0612", "6.6.2",
        "a function cannot return {ty}, which is or holds a file";
    NoResultAssignment(name: String) = "E0613", "6.6.2",
        "the function `{name}` has no assignment to its result";
    NoBody(name: String) = "E0614", "6.6.1", "`{name}` is declared, but its body never follows";
    HeadingDiffers(name: String) = "E0615", "6.6.1",
        "this heading of `{name}` differs from the earlier one";
    FormatMisplaced(rule: &'static str) = "E0616", "6.9.3", "{rule}";
    NothingToTransfer(name: String) = "E0617", "6.6.5.2", "`{name}` needs more than a file";
    NoVariant(ty: String, value: String) = "E0618", "6.6.5.3",
        "{ty} has no variant for {value} to select";
    PackMismatch(unpacked: String, packed: String) = "E0619", "6.6.5.4",
        "the arrays must have the same component type, not {unpacked} and {packed}";
    NestedRoutineValue(name: String) = "E0620", "",
        "`{name}` is local to a routine, and so cannot be a procedural value";
    ExternalName() = "E0621", "", "an external name must be a C identifier";
    RoutineForExternal(name: String) = "E0622", "",
        "an `external` routine can be given only a routine of the outermost level, not `{name}`";

    LabelUndeclared(label: String) = "E0701", "6.2.1",
        "the label {label} is not declared in this block";
    LabelSitedTwice(label: String) = "E0702", "6.2.1", "the label {label} is on two statements";
    LabelNotSited(label: String) = "E0703", "6.2.1",
        "the label {label} is declared, but is on no statement of its block";
    GotoIntoStatement(label: String) = "E0704", "6.8.1",
        "`goto {label}` jumps into a structured statement";
    DuplicateCase(value: String) = "E0705", "6.8.3.5", "the case label {value} occurs twice";
    ControlVariableNotLocal(name: String) = "E0706", "6.8.3.9",
        "the control variable `{name}` must be declared in the `var` part of this block";
    ControlVariableThreatened(name: String) = "E0707", "6.8.3.9",
        "this may change `{name}`, which is the control variable of a `for`";
    Misplaced(name: String, place: &'static str) = "E0708", "", "`{name}` can only be used {place}";
    ResultOutsideFunction(name: String) = "E0709", "6.8.2.2",
        "the result of `{name}` can be assigned only inside `{name}`";

    NeverAssigned(name: String) = "W0301", "", "`{name}` is read, but never assigned";
    ResultNeverSet(name: String) = "W0302", "", "the function `{name}` never sets its result";
    AlwaysFails(fault: &'static str) = "W0303", "", "{fault} whenever this is evaluated";
    OutOfRange(value: String, ty: String) = "W0304", "", "{value} is outside the range of {ty}";
    CaseNeverChosen(value: String) = "W0306", "", "an earlier arm already has the label {value}";
    NeverNamed(name: String) = "W0309", "",
        "`{name}` is sure to fail, since no `Assign` gives the file a name";
}
