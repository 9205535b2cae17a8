//! A run on the page, kept step by step.

use std::cell::Cell;

pub use super::run::{Registers, Word};
use super::{
    Items, Output,
    design::{CODES, Design},
    hazard::Hazard,
    machine,
    output::trace_row,
    run::{Halt, STOP, outcome},
};
use crate::{
    Error, Result, limits,
    prose::{count, list, quote},
};

pub struct Step {
    /// i, j, r, c, the next state and the output code, as they were before its action.
    pub row: [i32; 6],
    /// How many words had been output by then.
    words: usize,
    registers: Registers,
}

pub struct Recording {
    pub items: Vec<char>,
    pub steps: Vec<Step>,
    pub words: Vec<Word>,
    /// The registers after the last step, and how many words had been output.
    last: (Registers, usize),
    /// Why the steps end early, unless it is by a stop.
    pub fault: Option<Error>,
    /// By the design's function code.
    pub output: Result<Output>,
    pub hazard: Option<Hazard>,
}

/// A character, made visible.
pub fn visible(c: char) -> char {
    match c {
        ' ' => '␣',
        '\n' => '↵',
        '\r' => '⇤',
        '\t' => '⇥',
        _ if c.is_control() => '�',
        _ => c,
    }
}

impl Recording {
    pub fn new(design: &Design) -> Result<Self> {
        let machine = design.machine()?;
        let items = design.input.chars().collect::<Vec<_>>();
        limits::RIBBON.check(items.len())?;
        let input = Items::Text(design.input.clone());
        let mut steps = Vec::new();
        let mut words = Vec::new();
        let emitted = Cell::new(0);
        let flow = machine.each_step(
            &machine.source(&input)?,
            false,
            &mut |at, class, cell| {
                steps.push(Step { row: trace_row(at, class, cell), words: emitted.get(), registers: *at });
                if steps.len() < 5 * limits::RIBBON.most { Ok(()) } else { Err(Halt::Backtracking) }
            },
            &mut |word| {
                words.push(word);
                emitted.set(words.len());
                Ok(())
            },
        )?;
        let last = steps.last().map_or((machine.begin(items.len())?, 0), |step| {
            let mut registers = step.registers;
            let mut words = step.words;
            let [.., class, next, code] = step.row;
            let cell = machine::Cell { next: next as u32, code: code as u8 };
            let count = &mut |_| {
                words += 1;
                Ok(())
            };
            _ = registers.act(cell.code, class as u32, count).and_then(|()| registers.advance(cell));
            (registers, words)
        });
        let fault = outcome(flow).err();
        let output = fault
            .clone()
            .filter(|_| flow == Err(Halt::Backtracking))
            .map_or_else(|| machine.run(design.f, &input), Err);
        Ok(Self { items, steps, words, last, fault, output, hazard: design.hazard(&machine) })
    }

    /// The timeline has one step more than the trace, for what happens at the end.
    pub fn len(&self) -> usize {
        self.steps.len() + 1
    }

    /// The registers once `step` steps have been taken, and the words output by then.
    pub fn after(&self, step: usize) -> (Registers, &[Word]) {
        match self.steps.get(step) {
            Some(next) => (next.registers, &self.words[..next.words]),
            None if step < self.len() => (self.last.0, &self.words[..self.last.1]),
            None => (Registers { j: -1, held: None, ..self.last.0 }, &self.words),
        }
    }

    pub fn text(&self, word: Word) -> String {
        self.items[word.range()].iter().copied().map(visible).collect()
    }

    /// One sentence on the last of `step` steps.
    pub fn explain(&self, design: &Design, step: usize) -> String {
        let state = |state: i32| quote(&design.states[state as usize]);
        let Some(last) = step.checked_sub(1) else {
            return format!("The machine starts in {}.", state(design.ijrd[2] as i32));
        };
        let new = &self.after(step).1[self.after(last).1.len()..];
        let output = list(
            new.iter()
                .map(|&word| if word.range().is_empty() { "an empty word".into() } else { quote(self.text(word)) }),
            "and",
        );
        let output = if new.is_empty() { output } else { format!(" Out comes {output}.") };
        let Some(&Step { row: [i, _, r, c, next, code], .. }) = self.steps.get(last) else {
            return match (&self.fault, self.steps.last()) {
                (Some(fault), _) => format!("The run fails. {}", fault.message()),
                (_, Some(step)) if step.row[5] == i32::from(STOP) => {
                    "The machine has stopped. Any open or held word is lost.".into()
                }
                _ => format!("The input has ended, with {} in all.{output}", count(self.words.len(), "word")),
            };
        };
        let item = self.items.get(i as usize).map_or("the end".into(), |&c| quote(visible(c)));
        let class = quote(&design.classes[c as usize].name);
        let way = if next == r { "stay".into() } else { format!("go to {}", state(next)) };
        let action = if code == 0 { String::new() } else { format!("{}; then ", CODES[code as usize].1) };
        format!("In {}, {item} is of class {class}: {action}{way}.{output}", state(r))
    }
}
