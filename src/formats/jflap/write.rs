//! Writes a machine as a `.jff` file, changing what that format cannot hold and saying so.

use indexmap::{IndexMap, IndexSet};

use super::fit::{BRACKET, fit};
use crate::{
    Error, Result,
    diagram::{Layout, Point, Rect, text::note_box},
    grammar::{Grammar, Item, Rule},
    limits,
    markup::{can_hold, element, escape},
    model::{Automaton, BLANK, Edge, MachineKind, Operation, Symbol, TapeAction},
    prose::{list, quote},
};

const HEAD: &str = r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#;

struct Writer<'m> {
    machine: &'m Automaton,
    /// Each symbol's character in the file.
    letters: IndexMap<Symbol, char>,
    changes: IndexSet<String>,
    xml: String,
    transitions: usize,
}

/// The file, and what had to change. The file says that too, in notes.
pub fn write(machine: &Automaton) -> Result<(String, Vec<String>)> {
    let sort = match machine.kind {
        MachineKind::Finite => "fa",
        MachineKind::Moore => "moore",
        MachineKind::Mealy => "mealy",
        MachineKind::Pushdown => "pda",
        MachineKind::Turing if machine.blocks.is_empty() => "turing",
        MachineKind::Turing => "turingbb",
        other => return Err(Error::invalid(format!("JFLAP has nothing like a {}.", other.noun()))),
    };
    let mut changes = IndexSet::new();
    let machine = &fit(machine, &mut changes)?;
    let mut writer =
        Writer { machine, letters: letters(machine, &mut changes)?, changes, xml: String::new(), transitions: 0 };
    let sheet = writer.part(machine)?;
    for (index, block) in machine.blocks.values().enumerate() {
        writer.xml += &format!("<Machine{index}>\n");
        writer.part(block)?;
        writer.xml += &format!("</Machine{index}>\n");
    }
    let Writer { changes, mut xml, .. } = writer;
    let own = machine.notes.iter().map(|note| (&note.text, note.corner() - sheet.min));
    let under = |line: usize| Point::new(10.0, sheet.size().y + 40.0 + 30.0 * line as f64);
    for (text, at) in own.chain(machine.comments.iter().chain(&changes).zip((0..).map(under))) {
        xml += &format!("<note>{}<x>{:.1}</x><y>{:.1}</y></note>\n", element("text", text), at.x, at.y);
    }
    let tapes = machine.stores.tapes.len();
    // Without this element, JFLAP asks whether a Turing machine has blocks.
    let tapes =
        if tapes > 0 && machine.blocks.is_empty() { element("tapes", &tapes.to_string()) } else { String::new() };

    Ok((
        format!("{HEAD}\n<structure><type>{sort}</type>{tapes}<automaton>\n{xml}</automaton></structure>\n"),
        changes.into_iter().collect(),
    ))
}

/// A variable with a longer name takes a spare capital, since that changes no word of the language.
pub fn write_grammar(grammar: &Grammar) -> Result<String> {
    let rules = grammar.rules();
    let items: IndexSet<&Item> = rules.iter().flat_map(|rule| rule.left.iter().chain(&rule.right)).collect();
    let mut spare = ('A'..='Z').filter(|c| !items.contains(&Item::Variable(c.to_string())));
    let letter = |item: &&Item| match item {
        Item::Variable(name) => {
            let own = name.parse().ok().filter(char::is_ascii_uppercase);
            own.or_else(|| spare.next()).ok_or_else(|| Error::invalid("JFLAP has only 26 variables."))
        }
        Item::Terminal(symbol) => {
            let own = symbol.parse().ok().filter(|&c: &char| can_hold(c) && !c.is_uppercase());
            own.ok_or_else(|| {
                Error::invalid(format!(
                    "JFLAP cannot hold the terminal {}. Its terminals are single characters, and not capitals.",
                    quote(symbol)
                ))
            })
        }
    };
    let letters: IndexMap<&Item, char> =
        items.iter().copied().zip(items.iter().map(letter).collect::<Result<Vec<_>>>()?).collect();
    let side = |name, side: &[Item]| element(name, &side.iter().map(|item| letters[item]).collect::<String>());
    let productions = rules.iter().map(|Rule { left, right }| {
        ["<production>", &side("left", left), &side("right", right), "</production>\n"].concat()
    });
    Ok(format!("{HEAD}\n<structure><type>grammar</type>\n{}</structure>\n", productions.collect::<String>()))
}

/// A symbol must be one character, and not one that JFLAP would take for a sign.
fn letters(machine: &Automaton, changes: &mut IndexSet<String>) -> Result<IndexMap<Symbol, char>> {
    let labels = || machine.parts().flat_map(|part| &part.edges).map(|edge| &edge.label);
    let on_edges = labels().flat_map(|label| {
        label
            .read
            .iter()
            .chain(label.write.iter().flatten())
            .chain(label.operations().iter().flat_map(Operation::symbols))
    });
    let outputs = machine.states.iter().flat_map(|state| &state.output);
    let symbols: IndexSet<&Symbol> = on_edges.chain(outputs).chain(&machine.declared).collect();
    // Java takes a character past the first plane for two, which a square of tape cannot hold.
    let is_sign = |c: char| machine.kind == MachineKind::Turing && ("~!}".contains(c) || c.len_utf16() > 1);
    let mut spare = ('a'..='z')
        .chain('0'..='9')
        .chain('A'..='Y')
        .chain('\u{4e00}'..='\u{9fff}')
        .filter(|c| !symbols.contains(&Symbol::from(c.to_string())));
    let mut letters = IndexMap::new();
    let mut renamed = Vec::new();
    for &symbol in &symbols {
        let own = symbol.parse().ok().filter(|&c| can_hold(c) && !is_sign(c));
        let letter = own
            .or_else(|| spare.next())
            .ok_or_else(|| Error::limit("There are too many named symbols to give each a character."))?;
        renamed.extend(own.is_none().then(|| format!("{} is {}", quote(symbol), quote(letter))));
        letters.insert(symbol.clone(), letter);
    }
    changes.extend(renamed.chunks(12).map(|some| format!("In JFLAP, {}.", list(some.iter().cloned(), "and"))));
    Ok(letters)
}

impl Writer<'_> {
    fn word(&self, name: &str, word: &[Symbol]) -> String {
        element(name, &word.iter().map(|symbol| self.letters[symbol]).collect::<String>())
    }

    /// Gives the part of the plane that JFLAP will show.
    fn part(&mut self, part: &Automaton) -> Result<Rect> {
        let grid = Layout::grid(part.states.len()).centres;
        // States that have no place go under those that have.
        let under = part.states.iter().filter_map(|state| Some(state.position?.y + 130.0)).fold(0.0, f64::max);
        let mut spare = grid.into_iter().map(|at| Point::new(at.x, at.y + under));
        let places: Vec<_> = part.states.iter().filter_map(|state| state.position.or_else(|| spare.next())).collect();
        // JFLAP cannot scroll to what lies above or left of its origin.
        let boxes = places.iter().map(|&at| Rect::around(at, Point::new(60.0, 60.0)));
        let sheet = boxes.chain(part.notes.iter().map(note_box)).fold(Rect::default(), Rect::union);
        let Point { x: left, y: top } = sheet.min;
        for (id, (state, at)) in part.states.iter().zip(&places).enumerate() {
            let block = self.machine.blocks.get_index_of(&state.block);
            let details = [
                (true, block.map_or(String::new(), |block| element("tag", &format!("Machine{block}")))),
                (true, format!("<x>{:.1}</x><y>{:.1}</y>", at.x - left, at.y - top)),
                (!state.caption.is_empty(), element("label", &state.caption)),
                (state.start, "<initial/>".into()),
                (state.accepting, "<final/>".into()),
                (part.kind == MachineKind::Moore, self.word("output", &state.output)),
            ];
            let tag = block.map_or("state", |_| "block");
            let details: String = details.into_iter().filter(|(has, _)| *has).map(|(_, xml)| xml).collect();
            self.xml += &format!("<{tag} id=\"{id}\" name=\"{}\">{details}</{tag}>\n", escape(&state.name));
        }
        for edge in &part.edges {
            for values in self.values(part, edge)? {
                self.xml +=
                    &format!("<transition><from>{}</from><to>{}</to>{values}</transition>\n", edge.from, edge.to);
            }
        }
        Ok(sheet)
    }

    /// The inside of each transition that an edge becomes.
    fn values(&mut self, part: &Automaton, edge: &Edge) -> Result<Vec<String>> {
        let read = self.word("read", &edge.label.read);
        let tapes = match self.machine.kind {
            MachineKind::Turing => self.machine.stores.tapes.len(),
            MachineKind::Pushdown => {
                let [pop, push] = edge.label.stack_words();
                return Ok(vec![read + &self.word("pop", &pop) + &self.word("push", &push)]);
            }
            MachineKind::Moore | MachineKind::Mealy => {
                return Ok(vec![read + &self.word("transout", part.written(edge))]);
            }
            _ if edge.label.read == [BRACKET.into()] => return Ok(vec![element("read", "[[-[]")]),
            _ => return Ok(vec![read]),
        };
        let mut all = vec![String::new()];
        for tape in 0..tapes {
            let options = self.tape(
                TapeAction::of(edge.label.operations(), tape),
                if tapes > 1 { format!(" tape=\"{}\"", tape + 1) } else { String::new() },
            );
            limits::NAMED_TRANSITIONS.check(self.transitions + all.len().saturating_mul(options.len()))?;
            all = all.iter().flat_map(|before| options.iter().map(move |option| format!("{before}{option}"))).collect();
        }
        self.transitions += all.len();
        Ok(all)
    }

    /// A transition for each symbol that the head may see, unless JFLAP has a sign for them all.
    fn tape(&mut self, action: TapeAction, attribute: String) -> Vec<String> {
        let letter = |symbol: &Symbol| {
            if **symbol == *BLANK { String::new() } else { self.letters[symbol].to_string() }
        };
        let TapeAction { seen, except, put, direction, .. } = action;
        let put = put.as_ref().map(letter);
        let blank = Symbol::from(BLANK);
        let named: IndexSet<&Symbol> =
            self.letters.keys().chain([&blank]).filter(|symbol| seen.contains(symbol) != except).collect();
        let reads: Vec<String> = match (&seen[..], except) {
            ([], true) => vec!["~".into()],
            ([only], true) => vec![format!("!{}", self.letters[only])],
            _ => named.iter().map(|symbol| letter(symbol)).collect(),
        };
        if except && seen.len() > 1 {
            self.changes.insert(
                "Where a label sees “anything but”, the file lists the other symbols that the machine names.".into(),
            );
        }
        let part = |name, text: &str| format!("<{name}{attribute}>{}</{name}>", escape(text));
        let transition = |read: &String| {
            // JFLAP's nondeterministic simulator would write the sign itself.
            let unchanged = if read.starts_with(['~', '!']) { "~" } else { read };
            part("read", read) + &part("write", put.as_deref().unwrap_or(unchanged)) + &part("move", direction.letter())
        };
        reads.iter().map(transition).collect()
    }
}
