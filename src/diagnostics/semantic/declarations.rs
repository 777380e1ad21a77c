//! Messages about names (E03xx), constants and types (E04xx), and dialects (E08xx).

problems! {
    Undeclared(name: String) = "E0301", "6.2.2.1", "`{name}` is not declared";
    Duplicate(name: String) = "E0302", "6.2.2.7", "`{name}` is defined twice";
    UsedBeforeDefinition(name: String) = "E0303", "6.2.2.9",
        "`{name}` is used before its definition in the same region";
    DefinedByItself(name: String) = "E0304", "6.2.2.9", "`{name}` is defined in terms of itself";
    WrongKind(name: String, is: &'static str, wanted: &'static str) = "E0305", "6.2.2.11",
        "`{name}` is {is}, not {wanted}";
    NotInUnit(name: String, unit: String) = "E0306", "", "the unit `{unit}` has no `{name}`";
    UnitNotFound(name: String) = "E0307", "", "cannot find the unit `{name}`";
    NoMember(ty: String, name: String) = "E0308", "6.5.3.3", "{ty} has no field `{name}`";
    FileNotInHeading(name: String) = "E0309", "6.10",
        "`{name}` is used, but the program's heading does not name it";
    ParameterNotVariable(name: String) = "E0310", "6.10",
        "the program parameter `{name}` is not declared as a variable";

    NotConstant(text: String) = "E0401", "6.3", "`{text}` is not a constant";
    ConstantFault(fault: &'static str) = "E0402", "6.7.2.2", "{fault} in a constant expression";
    NumberTooLarge(largest: i128) = "E0403", "6.1.5",
        "this number is larger than `maxint`, which is {largest}";
    OrdinalTypeNeeded(role: &'static str, ty: String) = "E0404", "6.4.2.1",
        "{role} must be ordinal, and {ty} is not";
    BoundsDiffer(low: String, high: String) = "E0405", "6.4.2.4",
        "the bounds of a range must have one type, not {low} and {high}";
    EmptySubrange(low: String, high: String) = "E0406", "6.4.2.4",
        "the lower bound {low} is greater than the upper bound {high}";
    SetTooLarge(ty: String, most: i128) = "E0407", "",
        "{ty} has too many values for a set: p2c's limit is {most}";
    TypeTooLarge(most: u64) = "E0408", "", "this type is too large: p2c's limit is {most} bytes";
    FileOfFiles(ty: String) = "E0409", "6.4.3.5",
        "the components of a file cannot be or hold files, as {ty} does";
    StringCapacity(capacity: i128) = "E0410", "",
        "a string holds from 1 to 255 characters, not {capacity}";
    DuplicateVariant(value: String) = "E0411", "6.4.3.3", "{value} labels two variants";
    VariantOutOfRange(value: String, ty: String) = "E0412", "6.4.3.3",
        "the label {value} is not a value of the tag's type {ty}";
    VariantMissing(value: String, ty: String) = "E0413", "6.4.3.3",
        "no variant has the label {value}, which is a value of the tag's type {ty}";
    InitializerShape(ty: String) = "E0414", "", "this list is not a value of {ty}";
    InitializerCount(wanted: i128, given: usize) = "E0415", "",
        "the array has {wanted} elements, but the list has {given}";
    TypeTooDeep(most: u32) = "E0416", "",
        "types are nested too deeply: p2c's limit is {most} levels";
    NotAnObject(ty: String) = "E0417", "", "{ty} is not an object type";
    OverrideDiffers(name: String) = "E0418", "",
        "the heading of `{name}` differs from that of the virtual method that it overrides";
    Incomplete(text: String) = "E0419", "6.2.2.9",
        "`{text}` needs a type whose definition is not complete here";

    Extension(what: String, dialect: &'static str) = "E0801", "5.1",
        "{what} is an extension; {dialect} does not have it";
    Untranslatable(what: String) = "E0802", "", "{what} cannot be translated";
    NotInTurbo(what: &'static str) = "E0803", "", "Turbo Pascal does not have {what}";
}
