//! Afterwards, the items of a write statement go out in as few calls as can be. An item starts a
//! new call only if it could be seen to be evaluated before the earlier ones are written.

use crate::analysis::{Effects, Facts, Interval};
use crate::limits::LONGEST_C_LITERAL;
use crate::program::Precision;
use crate::runtime::Runtime;
use crate::steps::build::node;
use crate::steps::{
    Block, Callee, Detail, Form, Kind, OrdinalOp, Piece, Print, Printer, Purpose, Routine, Step,
    StepKind, Value,
};

/// C99 promises 127 arguments, and an item has up to four.
const MOST_PIECES: usize = 60;
const MOST_OPERANDS: usize = 60;

/// A wider literal keeps its width as a number.
const WIDEST_PADDING: i128 = 8;

pub fn gather(routine: &mut Routine, facts: &Facts) {
    routine.each_step_mut(|step| {
        if let StepKind::Builtin(builtin) = &mut step.kind
            && (builtin.file.as_ref()).is_some_and(|it| matches!(it.purpose, Purpose::Write { .. }))
        {
            gather_steps(&mut builtin.steps, facts);
        }
    });
}

/// Items that go out together.
struct Run {
    print: Print,
    /// The first is the file.
    operands: Vec<Value>,
    effects: Effects,
    /// The step of the first item, which stays if it is all that there is.
    first: Step,
    count: usize,
    next: Option<u32>,
}

fn gather_steps(steps: &mut Block, facts: &Facts) {
    let mut open: Option<Run> = None;
    for step in std::mem::take(steps) {
        match (Run::of(step, facts), &mut open) {
            (Ok(run), Some(earlier)) if earlier.can_take(&run, facts) => earlier.take(run),
            (Ok(run), _) => steps.extend(open.replace(run).map(Run::into_step)),
            (Err(step), _) => {
                steps.extend(open.take().map(Run::into_step).into_iter().chain([*step]))
            }
        }
    }
    steps.extend(open.map(Run::into_step));
}

impl Run {
    /// Gives the step back if no format can stand for it.
    fn of(step: Step, facts: &Facts) -> Result<Run, Box<Step>> {
        let (call, next) = match &step.kind {
            StepKind::Item { action, next } => (action, *next),
            StepKind::Do(action) => (action, None),
            _ => return Err(Box::new(step)),
        };
        let Some((printer, piece, arguments)) = piece_of(call) else {
            return Err(Box::new(step));
        };
        let mut effects = Effects::default();
        arguments
            .iter()
            .for_each(|it| effects.add(&it.effects(facts)));
        let operands = [call.first()]
            .into_iter()
            .chain(arguments)
            .cloned()
            .collect();
        let pieces = vec![piece];
        Ok(Run {
            print: Print { printer, pieces },
            operands,
            effects,
            first: step,
            count: 1,
            next,
        })
    }

    fn can_take(&self, later: &Run, facts: &Facts) -> bool {
        let is_seen = later.operands[1..].iter().any(|it| shows_order(it, facts))
            // A text device driver may change any variable.
            || facts.usage.program.memory.drives_text && later.operands.len() > 1
            || later.effects.may_leave()
            || later.effects.disturbs(&self.effects);
        let agrees =
            self.print.printer == later.print.printer || !self.has_reals() || !later.has_reals();
        // A percent sign is doubled, and a directive has at most 20 characters.
        let length = |piece: &Piece| match piece {
            Piece::Text(text) => 2 * text.len(),
            Piece::Item { .. } => 20,
        };
        let pieces = self.print.pieces.iter().chain(&later.print.pieces);
        !is_seen
            && agrees
            && self.print.pieces.len() < MOST_PIECES
            && self.operands.len() < MOST_OPERANDS
            && pieces.map(length).sum::<usize>() <= LONGEST_C_LITERAL
    }

    fn has_reals(&self) -> bool {
        let mut pieces = self.print.pieces.iter();
        pieces.any(|it| {
            matches!(
                it,
                Piece::Item {
                    form: Form::Real(_),
                    ..
                }
            )
        })
    }

    fn take(&mut self, later: Run) {
        if later.has_reals() {
            self.print.printer = later.print.printer;
        }
        self.effects.add(&later.effects);
        self.print.pieces.extend(later.print.pieces);
        self.operands.extend(later.operands.into_iter().skip(1));
        (self.count, self.next) = (self.count + 1, later.next);
    }

    /// Whether the first item has a width, after its file and its value.
    fn is_padded(&self) -> bool {
        matches!(&self.first.kind, StepKind::Item { action, .. } if action.operands.len() > 2)
    }

    fn into_step(self) -> Step {
        let is_direct = match self.print.pieces[0] {
            Piece::Text(_) => !self.is_padded(),
            Piece::Item {
                form, has_width, ..
            } => !has_width && !matches!(form, Form::Integer | Form::Real(_) | Form::Boolean),
        };
        if self.count == 1 && is_direct {
            return self.first;
        }
        let (ty, span) = Default::default();
        let action = node(Kind::Print(Box::new(self.print)), self.operands, ty, span);
        Step::implied(StepKind::Item {
            action,
            next: self.next,
        })
    }
}

/// Whether evaluating it can stop the program, or see or change what has been written.
fn shows_order(value: &Value, facts: &Facts) -> bool {
    let is_own = match &value.kind {
        Kind::Call(call) => match call.callee {
            Callee::Method { slot: Some(_), .. } | Callee::Indirect => true,
            callee => callee
                .routine()
                .is_none_or(|id| !facts.is_quiet[id.0 as usize]),
        },
        Kind::Ordinal(OrdinalOp::Random) => false,
        _ => {
            let effects = value.own_effects(facts);
            effects.may_stop() || effects.interferes(&facts.effects.on_outside())
        }
    };
    is_own || value.operands.iter().any(|it| shows_order(it, facts))
}

/// What a call of the runtime writes, and the operands that a format needs for it.
fn piece_of(call: &Value) -> Option<(Printer, Piece, Vec<&Value>)> {
    let Kind::Runtime(runtime) = call.kind else {
        return None;
    };
    let mut arguments = call.operands.iter().skip(1);
    let (printer, form) = match runtime.function {
        Runtime::Writeln => return Some((Printer::Standard, text(b"\n"), Vec::new())),
        Runtime::TpWriteln => return Some((Printer::Native, text(b"\n"), Vec::new())),
        Runtime::TpWriteFloat | Runtime::TpWriteTurbo => real_form(word(arguments.next()?)?)?,
        function => form_of(function)?,
    };
    let value = arguments.next()?;
    // The words stand for no width and no places.
    let [mut width, places] = [(); 2].map(|()| arguments.next().filter(|it| word(it).is_none()));
    let fits = |count: &Value| {
        written_number(count)
            .map_or(count.range, Interval::point)
            .is_within(Interval::INT32)
    };
    if !width.into_iter().chain(places).all(fits) {
        return None;
    }
    let columns = width.and_then(written_number);
    let is_idle = match form {
        Form::Integer | Form::Character => matches!(columns, Some(0 | 1)),
        Form::Real(_) => places.is_some() && matches!(columns, Some(0)),
        _ => printer != Printer::Standard && columns == Some(0),
    };
    width = width.filter(|_| !is_idle);
    if let Some(letters) = written_text(form, value) {
        let padding = width.map_or(Some(0), |_| Some(columns? - letters.len() as i128));
        if let Some(padding @ 0..=WIDEST_PADDING) = padding {
            let padded = [vec![b' '; padding as usize], letters].concat();
            return Some((printer, text(&padded), Vec::new()));
        }
    }
    let (has_width, has_places) = (width.is_some(), places.is_some());
    let operands = [value].into_iter().chain(width).chain(places).collect();
    Some((
        printer,
        Piece::Item {
            form,
            has_width,
            has_places,
        },
        operands,
    ))
}

fn form_of(function: Runtime) -> Option<(Printer, Form)> {
    use Printer::{Native, Standard};
    Some(match function {
        Runtime::WriteInt => (Standard, Form::Integer),
        Runtime::WriteReal | Runtime::WriteFixed => (Standard, Form::Real(None)),
        Runtime::WriteBool => (Standard, Form::Boolean),
        Runtime::WriteChar | Runtime::WriteCharField => (Standard, Form::Character),
        Runtime::WriteText | Runtime::WriteTextField => (Standard, Form::CString),
        Runtime::WriteChars | Runtime::WriteField => (Standard, Form::Characters),
        Runtime::TpWriteInt | Runtime::TpWriteUnsigned => (Native, Form::Integer),
        Runtime::TpWriteReal | Runtime::TpWriteFixed => (Native, Form::Real(None)),
        Runtime::TpWriteBool => (Native, Form::Boolean),
        Runtime::TpWriteChar | Runtime::TpWriteCharField => (Native, Form::Character),
        Runtime::TpWriteText | Runtime::TpWriteTextField => (Native, Form::CString),
        Runtime::TpWriteStr | Runtime::TpWriteStrField => (Native, Form::CountedString),
        Runtime::TpWriteChars | Runtime::TpWriteCharsField => (Native, Form::Characters),
        _ => return None,
    })
}

/// By the runtime's name for a real type, or for one of Turbo Pascal's forms.
fn real_form(name: &str) -> Option<(Printer, Form)> {
    let (printer, precision) = match name {
        "P2C_REAL48" => (Printer::Software, None),
        "P2C_8087" => (Printer::Coprocessor, None),
        "P2C_TURBO3" => (Printer::Version3, None),
        "P2C_REAL" => (Printer::Native, Some(Precision::Real)),
        "P2C_SINGLE" => (Printer::Native, Some(Precision::Single)),
        "P2C_DOUBLE" => (Printer::Native, Some(Precision::Double)),
        "P2C_EXTENDED" => (Printer::Native, Some(Precision::Extended)),
        _ => return None,
    };
    Some((printer, Form::Real(precision)))
}

fn text(letters: &[u8]) -> Piece {
    Piece::Text(letters.into())
}

fn word(value: &Value) -> Option<&'static str> {
    match value.kind {
        Kind::Detail(Detail::Word(word)) => Some(word),
        _ => None,
    }
}

/// A number that has no name.
fn written_number(value: &Value) -> Option<i128> {
    match value.kind {
        Kind::Detail(Detail::Number(number)) => Some(number.into()),
        Kind::Literal { .. } => value.ordinal(),
        Kind::Convert => written_number(value.first()),
        _ => None,
    }
}

/// The characters of a literal, if a format can hold them.
fn written_text(form: Form, value: &Value) -> Option<Vec<u8>> {
    let letters = match form {
        Form::Character => vec![u8::try_from(written_number(value)?).ok()?],
        Form::CString if matches!(value.kind, Kind::Literal { .. }) => value.bytes()?.to_vec(),
        _ => return None,
    };
    (!letters.contains(&0) && 2 * letters.len() < LONGEST_C_LITERAL).then_some(letters)
}
