//! Reads JFLAP 8's files: structures inside structures, each known by its type and in any order.

use indexmap::{IndexMap, IndexSet};
use roxmltree::Node;

use super::{
    content::{self, position},
    labels::Labels,
};
use crate::{
    Result,
    formats::{
        content::{Content, notes},
        xml::{children, fault, value},
    },
    grammar::{Item, Rule},
    limits,
    model::{
        Acceptance, Alphabet, Automaton, BLANK, Direction, Edge, Label, MachineKind, State, StateId, Stores, Symbol,
        TapeAction, Word, is_named,
    },
    prose::quote,
};

/// The structures that hold a drawn machine.
const WRAPPERS: [&str; 3] = ["editor_panel", "transition_graph", "block_tm_graph"];

pub fn structure(root: Node, labels: &mut Labels) -> Result<Content> {
    let mut body = root;
    while WRAPPERS.contains(&sort(body)) {
        body = children(body, "structure").next().ok_or_else(|| fault(body, "This JFLAP 8 file holds no machine."))?;
    }
    let kind = match sort(body) {
        "fsa" => MachineKind::Finite,
        "mealy_machine" => MachineKind::Mealy,
        "moore_machine" => MachineKind::Moore,
        "pda" => MachineKind::Pushdown,
        "turing" | "block_tm" => MachineKind::Turing,
        "regex" => return expression(body),
        "grammar" => return Ok(grammar(body, labels)),
        other => return Err(content::refusal(body, 8, other)),
    };
    let mut reader = Reader { whole: Automaton::of_kind(kind), labels };
    reader.declare(body)?;
    let Automaton { states, edges, .. } = reader.part(body)?;
    let mut machine = Automaton { states, edges, ..reader.whole };
    decorate(&mut machine, root, body)?;
    let leaves_final_state = machine.edges.iter().any(|edge| machine.states[edge.from].accepting);
    if kind == MachineKind::Turing && (leaves_final_state || !machine.blocks.is_empty()) {
        machine.stores.acceptance = Acceptance::HaltingInFinalState;
    }
    if kind == MachineKind::Moore && machine.starts().any(|start| !machine.states[start].output.is_empty()) {
        labels.remark("The output begins with the start state's, as in JFLAP 7. JFLAP 8 leaves that out.");
    }
    labels.guess_acceptance(&mut machine);
    Ok(Content::Machine(machine))
}

fn sort<'a>(structure: Node<'a, '_>) -> &'a str {
    structure.attribute("type").unwrap_or_default()
}

/// What the part of `body` with this type holds.
fn members<'a, 't>(body: Node<'a, 't>, part: &'static str) -> impl Iterator<Item = Node<'a, 't>> {
    let parts = children(body, "structure").filter(move |&own| sort(own) == part);
    parts.flat_map(|part| part.children()).filter(Node::is_element)
}

fn symbols(body: Node, alphabet: &'static str) -> Vec<Symbol> {
    members(body, alphabet)
        .filter_map(|symbol| symbol.text())
        .filter(|text| !text.is_empty())
        .map(Symbol::from)
        .collect()
}

/// The symbols of some alphabets, which say where a value is cut.
fn alphabet(body: Node, names: &[&'static str]) -> Alphabet {
    Alphabet::new(&names.iter().flat_map(|name| symbols(body, name)).collect::<Vec<_>>(), [])
}

fn id(state: Node) -> Result<i64> {
    value(state, "id").trim().parse().map_err(|_| fault(state, "This state has no number for its id."))
}

fn states<'a, 't>(body: Node<'a, 't>) -> impl Iterator<Item = Node<'a, 't>> {
    members(body, "state_set").chain(members(body, "block_set"))
}

fn expression(body: Node) -> Result<Content> {
    if let Some(named) = symbols(body, "input_alph").iter().find(|symbol| is_named(symbol)) {
        return Err(fault(body, format!("In an expression a symbol is one character, unlike {}.", quote(named))));
    }
    Ok(content::expression(members(body, "exp").next().and_then(|exp| exp.text()).unwrap_or_default()))
}

fn grammar(body: Node, labels: &mut Labels) -> Content {
    let variables = alphabet(body, &["variable_alph", "start_var"]);
    let all = alphabet(body, &["variable_alph", "start_var", "terminal_alph"]);
    let item = |symbol: Symbol| match variables.index(&symbol) {
        Some(_) => Item::Variable(variable_name(&symbol)),
        None => Item::Terminal(symbol),
    };
    let mut side = |rule, name| labels.word_over(&all, value(rule, name)).into_iter().map(item).collect();
    let productions = members(body, "production_set").filter(|&rule| !value(rule, "lhs").is_empty());
    let mut rules: Vec<Rule> =
        productions.map(|rule| Rule { left: side(rule, "lhs"), right: side(rule, "rhs") }).collect();
    let Some(start) = symbols(body, "start_var").pop() else {
        labels.remark("The file names no start variable, so the first rule's is taken.");
        return content::grammar(rules);
    };
    let alone = vec![item(start.clone())];
    rules.sort_by_key(|rule| rule.left != alone);
    // Our first rule names the start. One that changes nothing does just that.
    if rules.first().is_some_and(|first| first.left != alone) {
        labels.remark(format!("The start variable, {}, has no rule, so no word is derived.", quote(start)));
        rules.insert(0, Rule { left: alone.clone(), right: alone });
    }
    content::grammar(rules)
}

/// Our grammars write a name in angle brackets, so those signs cannot be in it.
fn variable_name(symbol: &str) -> String {
    let inner = symbol.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')).filter(|inner| !inner.is_empty());
    inner.unwrap_or(symbol).replace('<', "‹").replace('>', "›").replace('|', "¦").replace(['\n', '\r'], "␤")
}

struct Reader<'l> {
    /// The kind, the stores, and the blocks that have been read.
    whole: Automaton,
    labels: &'l mut Labels,
}

/// Where a machine's values are cut, and which state has each id.
struct Names {
    input: Alphabet,
    stack: Alphabet,
    output: Alphabet,
    ids: IndexSet<i64>,
}

impl Names {
    fn state(&self, node: Node) -> Result<StateId> {
        let id = id(node)?;
        self.ids.get_index_of(&id).ok_or_else(|| fault(node, format!("No state has the id {id}.")))
    }

    fn state_under(&self, node: Node, name: &'static str) -> Result<StateId> {
        self.state(children(node, name).next().ok_or_else(|| fault(node, format!("This has no “{name}”.")))?)
    }
}

impl Reader<'_> {
    fn declare(&mut self, body: Node) -> Result<()> {
        let stores = &mut self.whole.stores;
        match self.whole.kind {
            MachineKind::Turing => {
                if let tapes @ 2.. = tapes(body) {
                    limits::STORES.check(tapes)?;
                    stores.tapes = Stores::numbered("tape", tapes);
                }
                symbols(body, "blank_symbol").iter().for_each(|blank| stores.declare_blank(blank));
            }
            MachineKind::Pushdown if members(body, "BOS_symbol").next().is_some() => {
                stores.bottom = symbols(body, "BOS_symbol");
            }
            _ => {}
        }
        Ok(())
    }

    /// The states and edges of a machine, or of a block. It recurses no deeper than the XML, whose depth is limited.
    fn part(&mut self, body: Node) -> Result<Automaton> {
        let mut part = Automaton::default();
        let mut names = Names {
            input: alphabet(body, &["input_alph"]),
            stack: alphabet(body, &["stack_alph", "BOS_symbol"]),
            output: alphabet(body, &["output_alph"]),
            ids: IndexSet::new(),
        };
        for node in states(body) {
            let id = id(node)?;
            if !names.ids.insert(id) {
                return Err(fault(node, format!("Two states have the id {id}.")));
            }
            let name = Some(value(node, "name")).filter(|name| !name.is_empty()).map_or(format!("q{id}"), String::from);
            part.states.push(State { block: self.block(node, &name)?, ..State::named(name) });
        }
        // A machine with no start has an empty element here, or a state with no id.
        if let Some(node) = members(body, "start_state").find(|&node| !value(node, "id").is_empty()) {
            part.states[names.state(node)?].start = true;
        }
        for node in members(body, "final_states").filter(|_| !self.whole.kind.is_moore_or_mealy()) {
            part.states[names.state(node)?].accepting = true;
        }
        let mut outputs = IndexMap::new();
        for node in members(body, "output_set") {
            let output = self.labels.word_over(&names.output, value(node, "output"));
            let state = names.state_under(node, "state")?;
            match self.whole.kind {
                MachineKind::Moore => part.states[state].output = output,
                _ => _ = outputs.entry((state, value(node, "input"))).or_insert(output),
            }
        }
        for node in members(body, "transition_set") {
            let from = names.state_under(node, "from")?;
            let to = names.state_under(node, "to")?;
            let labels = match (self.whole.kind, sort(body)) {
                (MachineKind::Turing, "block_tm") => vec![between_blocks(value(node, "read"))],
                (MachineKind::Turing, _) => vec![self.on_tapes(node)?],
                _ => self.reading(node, &names, outputs.get(&(from, value(node, "input")))),
            };
            part.edges.extend(labels.into_iter().map(|label| Edge { from, to, label }));
            limits::WRITTEN_OUT.check(part.edges.len())?;
        }
        self.enter_blocks_by_edges(&mut part);
        Ok(part)
    }

    /// The name of the block that a state runs. It is empty for one that would accept at once.
    fn block(&mut self, state: Node, name: &str) -> Result<String> {
        let Some(body) = children(state, "structure").next().filter(|_| self.whole.kind == MachineKind::Turing) else {
            return Ok(String::new());
        };
        if tapes(body) > 1 || self.whole.stores.tapes.len() > 1 {
            return Err(fault(
                state,
                format!("The block {} has several tapes, which JFLAP 8 cannot run.", quote(name)),
            ));
        }
        let inner = self.part(body)?;
        let is_idle =
            |start: StateId| inner.states[start].accepting && inner.edges.iter().all(|edge| edge.from != start);
        match inner.starts().next() {
            None => return Err(fault(state, format!("The block {} has no start state.", quote(name)))),
            Some(start) if is_idle(start) => return Ok(String::new()),
            Some(_) => {}
        }
        let blocks = &mut self.whole.blocks;
        let mut name = name.to_owned();
        while blocks.get(&name).is_some_and(|other| *other != inner) {
            name.push('\'');
        }
        blocks.insert(name.clone(), inner);
        limits::BLOCKS.check(blocks.len()).map(|()| name)
    }

    /// JFLAP 8 runs a block as an edge enters it, so it does not run the one that it starts in.
    fn enter_blocks_by_edges(&mut self, part: &mut Automaton) {
        let is_block = |state: StateId| !part.states[state].block.is_empty();
        if let Some(edge) = part.edges.iter().find(|edge| part.states[edge.from].accepting && is_block(edge.to)) {
            let [from, to] = [edge.from, edge.to].map(|state| quote(&part.states[state].name));
            self.labels.remark(format!(
                "If the block {to} rejects, JFLAP 8 goes back to the final state {from} and accepts. Here the word is \
                 rejected."
            ));
        }
        let Some(old) = part.starts().find(|&start| is_block(start)) else { return };
        let from = part.states.len();
        let accepting = part.states[old].accepting;
        part.states.push(State { start: true, accepting, ..State::named(part.unused_name()) });
        part.states[old].start = false;
        let copies = part.edges.iter().filter(|edge| edge.from == old).map(|edge| Edge { from, ..edge.clone() });
        part.edges.extend(copies.collect::<Vec<_>>());
    }

    fn reading(&mut self, node: Node, names: &Names, output: Option<&Word>) -> Vec<Label> {
        let reads = self.labels.alternatives_over(&names.input, value(node, "input"));
        let [pop, push] = ["pop", "push"].map(|name| self.labels.word_over(&names.stack, value(node, name)));
        let label = |read| match self.whole.kind {
            MachineKind::Pushdown => Label::pushdown(read, pop.clone(), push.clone()),
            MachineKind::Mealy => Label::writing(read, output.cloned().unwrap_or_default()),
            _ => Label::reading(read),
        };
        reads.into_iter().map(label).collect()
    }

    /// Reads are compared as they are: `~` and `!` are letters.
    fn on_tapes(&self, node: Node) -> Result<Label> {
        let action = |tape: usize| {
            let [read, write, way] = ["read", "write", "move"].map(|stem| {
                let name = format!("{stem}{tape}");
                let own = node.children().find(|part| part.tag_name().name() == name);
                own.map(|part| part.text().unwrap_or_default())
                    .ok_or_else(|| fault(node, format!("This has no “{name}”.")))
            });
            let way = way?.trim();
            let direction = Direction::lettered(way);
            let unknown = || fault(node, format!("Expected L, R or S, but found {}.", quote(way)));
            Ok(TapeAction::plain(square(read?), square(write?), direction.ok_or_else(unknown)?))
        };
        Ok(Label::turing(&(0..self.whole.stores.tapes.len()).map(action).collect::<Result<Vec<_>>>()?))
    }
}

fn tapes(body: Node) -> usize {
    value(body, "tapes").trim().parse().unwrap_or(1)
}

fn square(value: &str) -> Symbol {
    if value.is_empty() { BLANK } else { value }.into()
}

fn between_blocks(read: &str) -> Label {
    let (seen, except) = match read.strip_prefix('!') {
        Some(excepted) => (vec![square(excepted)], true),
        None if read == "~" => (Vec::new(), true),
        None => (vec![square(read)], false),
    };
    Label::turing(&[TapeAction { seen, except, ..TapeAction::IDLE }])
}

/// Adds the positions, the captions and the notes. A caption is known by being where its state is.
fn decorate(machine: &mut Automaton, root: Node, body: Node) -> Result<()> {
    let listed = |holder, map, entry| children(holder, map).flat_map(move |map| children(map, entry));
    let place = |node| children(node, "point").next().and_then(position);
    let ids = states(body).map(id).collect::<Result<IndexSet<_>>>()?;
    let mut by_place = IndexMap::new();
    for node in body.parent().into_iter().flat_map(|graph| listed(graph, "state_point_map", "state_point")) {
        let state = value(node, "state").trim().parse::<i64>().ok().and_then(|id| ids.get_index_of(&id));
        if let Some((state, at)) = state.zip(place(node)) {
            machine.states[state].position = Some(at);
            by_place.insert((at.x as i64, at.y as i64), state);
        }
    }
    machine.unplace_if_piled();
    let mut texts: Vec<_> = listed(root, "note_map", "note").map(|note| (value(note, "value"), place(note))).collect();
    for caption in listed(root, "state_label_map", "note") {
        match place(caption).and_then(|at| by_place.get(&(at.x as i64, at.y as i64))) {
            Some(&state) => machine.states[state].caption = value(caption, "value").into(),
            None => texts.push((value(caption, "value"), place(caption))),
        }
    }
    machine.notes = notes(texts, &machine.states);
    Ok(())
}
