//! The LL and LR tables: how each is filled, its conflicts, and its run on a word.

use std::rc::Rc;

use indexmap::IndexSet;

use super::{
    figure::{Content, Figure, Growing, Shape, Table},
    narrator::Narrator,
    report::Report,
    sentences::Setting,
};
use crate::{
    Result,
    diagram::{Column, Edge, Graph, Marks, Node},
    grammar::{Action, Class, Conflict, Ending, FirstFollow, ItemId, LlTable, LrTable, Move, ParseTable},
    limits::{self, Meter},
    prose::{count, list, number, quote},
    steps::{
        self,
        grammar::{Answer, Question, Step},
    },
};

const EXPLAINED_CONFLICTS: usize = 20;
/// Past this many states the automaton is not drawn, and past this many its table and items are not listed.
const DRAWN_STATES: usize = 40;
const LISTED_STATES: usize = 1_000;

/// A parse table as a figure, with the symbols of its columns and, for LL(1), of its rows.
struct Grid {
    table: Table,
    rows: Option<IndexSet<ItemId>>,
    columns: IndexSet<ItemId>,
}

impl Grid {
    fn place(&self, row: usize, symbol: ItemId) -> Option<(usize, usize)> {
        let row = self.rows.as_ref().map_or(Some(row), |rows| rows.get_index_of(&(row as ItemId)))?;
        Some((row, 1 + self.columns.get_index_of(&symbol)?))
    }

    fn enter(&mut self, row: usize, symbols: &[ItemId], step: usize, text: &str) {
        for &symbol in symbols {
            let Some(place) = self.place(row, symbol) else { continue };
            self.table.enter(place, step, text.into()).is_exclusive = true;
            self.table.light(step, place);
        }
    }
}

impl Narrator<'_> {
    /// How the table is filled or, given a word, how it runs on that.
    pub fn table(&self, class: Class, word: Option<&[&str]>, meter: &Meter) -> Result<Report> {
        let grammar = self.grammar;
        let sets = FirstFollow::new(grammar)?;
        let ll = LlTable::new(grammar, &sets);
        let lr = (class != Class::Ll1).then(|| LrTable::new(grammar, &sets, class, meter)).transpose()?;
        let table = lr.as_ref().map_or(&ll as &dyn ParseTable, |lr| lr);
        let steps = match &lr {
            Some(lr) if lr.state_count() > LISTED_STATES => Vec::new(),
            Some(lr) => steps::grammar::lr_table(lr),
            None => steps::grammar::ll_table(&ll),
        };
        let grid = (!steps.is_empty()).then(|| self.grid(&steps, lr.is_some(), word.is_none()));
        if let Some(word) = word {
            return Ok(self.run(class, table, grid, word));
        }

        let name = class.name();
        let conflicts = table.conflicts();
        let states = lr.as_ref().map_or(String::new(), |lr| format!(" It has {}.", count(lr.state_count(), "state")));
        let conclusion = match conflicts.len() {
            0 => format!("The table has no conflict, so the grammar is {name}.{states}"),
            cells => format!("The table has {}, so the grammar is not {name}.{states}", count(cells, "conflict")),
        };
        let explain = |&conflict| self.conflict(table, lr.as_ref(), conflict);
        let mut remarks: Vec<String> = conflicts.iter().take(EXPLAINED_CONFLICTS).map(explain).collect();
        remarks.extend(
            (conflicts.len() > remarks.len()).then(|| format!("The first {EXPLAINED_CONFLICTS} conflicts are listed.")),
        );
        remarks
            .extend(grid.is_none().then(|| format!("A table of over {} states is not shown.", number(LISTED_STATES))));
        remarks.extend(
            (!grammar.useless().is_empty())
                .then(|| "Useless rules count here too. Removing them may change the table.".into()),
        );

        let mut figures = Vec::new();
        if let Some(lr) = lr.as_ref().filter(|_| grid.is_some()) {
            figures.extend((lr.state_count() <= DRAWN_STATES).then(|| self.automaton(&steps)));
            figures.push(self.item_sets(lr, &steps));
        }
        figures.extend(grid.map(|grid| grid.table.titled(format!("{name} table"))));
        figures.extend(lr.is_none().then(|| self.finished_sets(&sets)));
        let opening = match class {
            Class::Ll1 => {
                "A rule goes under the FIRST of its right side. If that can vanish, it also goes under the FOLLOW \
                 of its variable."
            }
            Class::Lr0 => {
                "A state is a set of items: rules with a dot for how much has been seen. A finished item reduces \
                 whatever comes next."
            }
            Class::Slr1 => "The states are those of LR(0). A finished item reduces only on the FOLLOW of its variable.",
            Class::Lalr1 => {
                "The states are those of LR(0). Each item has the lookaheads that it has in any LR(1) state with \
                 the same items."
            }
            Class::Lr1 => {
                "Each item carries the symbols that may follow it, and reduces only on those. States that differ in \
                 them stay apart."
            }
        };
        let captions = self.captions(&steps, &Setting { table: Some((class, &sets)), ..Setting::default() });
        Ok(Report { opening: opening.into(), captions, conclusion, remarks, figures, outcome: None })
    }

    /// Unless it `grows`, it is whole from the start.
    fn grid(&self, steps: &[Step], is_lr: bool, grows: bool) -> Grid {
        let grammar = self.grammar;
        let variables = grammar.variables();
        let gotos = variables.iter().copied().filter(|_| is_lr);
        let columns: IndexSet<ItemId> = grammar.terminals().chain([grammar.end()]).chain(gotos).collect();
        let headings =
            [if is_lr { "State" } else { "Variable" }].into_iter().chain(columns.iter().map(|&own| self.name(own)));
        let mut table = Table::new(Shape::Grid, headings, " / ");
        if is_lr {
            table.divider = Some(1 + columns.len() - variables.len());
            table.legend =
                (0..grammar.rule_count()).map(|rule| format!("r{}: {}", rule + 1, self.rule(rule))).collect();
        } else {
            variables.iter().for_each(|&variable| _ = table.add_row(0, [self.name(variable).into()]));
        }
        let mut grid = Grid { table, rows: (!is_lr).then(|| variables.into_iter().collect()), columns };
        for (Step { question, answer }, step) in steps.iter().zip(1..) {
            let step = if grows { step } else { 0 };
            if let Answer::State { state, is_new: true } = answer {
                grid.table.add_row(step, [state.to_string()]);
            }
            match (question, answer) {
                (&Question::Predict(rule), Answer::Columns(columns)) => {
                    grid.enter(grammar.head(rule) as usize, columns, step, &self.rule(rule))
                }
                (&Question::Goto { state, symbol }, &Answer::State { state: to, .. }) => {
                    let text =
                        if grammar.is_variable(symbol) { to.to_string() } else { self.short_action(Action::Shift(to)) };
                    grid.enter(state, &[symbol], step, &text);
                }
                (&Question::Reduce { state, action }, Answer::Columns(columns)) => {
                    grid.enter(state, columns, step, &self.short_action(action))
                }
                _ => {}
            }
        }
        grid.table.lit.remove(&0);
        grid
    }

    fn automaton(&self, steps: &[Step]) -> Figure {
        let mut graph = Graph::default();
        let mut growing = Growing::default();
        for (Step { question, answer }, step) in steps.iter().zip(1..) {
            if let &Answer::State { state, is_new: true } = answer {
                graph.nodes.push(Node { name: state.to_string(), start: state == 0, ..Node::default() });
                growing.node_steps.push(step);
            }
            let marks = match (question, answer) {
                (&Question::Goto { state, symbol }, &Answer::State { state: to, .. }) => {
                    let columns = vec![Column { is_empty_move: false, heading: self.name(symbol).into() }];
                    graph.edges.push(Edge { columns, ..Edge::new(state, to, self.name(symbol)) });
                    growing.edge_steps.push(step);
                    Marks::on([to], [(state, to)])
                }
                (&Question::Reduce { state, action }, _) => {
                    graph.nodes[state].accepting |= action == Action::Accept;
                    Marks::on([state], [])
                }
                _ => Marks::on([0], []),
            };
            growing.marks.insert(step, marks);
        }
        Figure {
            title: "Item automaton".into(),
            content: Content::Graph(Rc::new(Growing { graph: Rc::new(graph), ..growing })),
        }
    }

    fn item_sets(&self, lr: &LrTable, steps: &[Step]) -> Figure {
        let mut table = Table::new(Shape::List, ["State", "Items"], "\u{2003}");
        for (Step { question, answer }, step) in steps.iter().zip(1..) {
            if let &Answer::State { state, is_new: true } = answer {
                table.add_row(step, [state.to_string()]);
                for (item, lookaheads) in lr.items(state) {
                    let names = lookaheads.map(|set| set.iter().map(|own| self.name(own)).take(30).collect::<Vec<_>>());
                    let lookaheads = names.map_or(String::new(), |names| {
                        format!(", {}{}", names.join("/"), if names.len() == 30 { "…" } else { "" })
                    });
                    table.enter((state, 1), 0, format!("[{}{lookaheads}]", self.item(item)));
                }
            }
            if let (_, &Answer::State { state, .. }) | (&Question::Reduce { state, .. }, _) = (question, answer) {
                table.light(step, (state, 1));
            }
        }
        table.titled("Sets of items")
    }

    fn conflict(
        &self,
        table: &dyn ParseTable,
        lr: Option<&LrTable>,
        conflict @ Conflict { row, next }: Conflict,
    ) -> String {
        let describe = |action| match (action, lr) {
            (Action::Shift(_), Some(lr)) => {
                let shifting = lr.items(row).filter(|(item, _)| item.next(self.grammar) == Some(next));
                format!("shift for {}", list(shifting.map(|(item, _)| quote(self.item(item))), "and"))
            }
            _ => self.action(action),
        };
        let place = if lr.is_some() { format!("State {row}") } else { self.quoted(row as ItemId) };
        let actions: Vec<String> = table.actions(row, next).into_iter().map(describe).collect();
        let way = match table.prefix(conflict) {
            Some(prefix) if prefix.is_empty() => " It arises at the start of the input.".into(),
            Some(prefix) => format!(" It arises after the input {}.", quote(self.word(&self.grammar.spell(&prefix)))),
            None => " No short input was found that reaches it.".into(),
        };
        format!("{place} on {}: {}.{way}", self.quoted(next), actions.join(", or "))
    }

    fn run(&self, class: Class, table: &dyn ParseTable, mut grid: Option<Grid>, word: &[&str]) -> Report {
        let grammar = self.grammar;
        let symbols = grammar.encode(word);
        let (moves, tree) = table.run(&symbols, limits::SHOWN_STEPS - 1);
        let mut trace = Table::new(Shape::List, ["Move", "Stack", "Input", "Action"], " / ");
        for (made, step) in moves.iter().zip(1..) {
            let input = word[made.read..].iter().copied().chain([self.name(grammar.end())]);
            let row = trace.add_row(step - 1, [number(step), self.stack(made), self.join(input)]);
            made.actions.iter().for_each(|&own| {
                trace.enter((row, 3), step, self.action(own).replace(['“', '”'], "")).is_exclusive = true
            });
            if made.actions.is_empty() {
                trace.enter((row, 3), step, "error".into());
            }
            trace.light(step, (row, 3));
            let next = symbols.get(made.read).copied().unwrap_or(grammar.end());
            if let Some(grid) = &mut grid
                && let Some(place) = made.row.and_then(|row| grid.place(row, next))
            {
                grid.table.light(step, place);
            }
        }
        let name = quote(self.word(word));
        let conclusion = match moves.last().map_or(Ending::Unfinished, Move::ending) {
            Ending::Accepted => format!("{name} is accepted."),
            Ending::Rejected => format!("{name} is rejected."),
            Ending::Conflict => format!(
                "The parser cannot choose, so it stops. The grammar is not {}, and may still derive {name}.",
                class.name()
            ),
            Ending::Unfinished => format!("The run is shown for its first {}.", count(moves.len(), "move")),
        };
        let opening = match class {
            Class::Ll1 => "The stack begins with the start. Its top is on the left.",
            _ => "The stack begins with state 0. Its top is on the right.",
        };
        let table = grid.map(|grid| grid.table.titled(format!("{} table", class.name())));
        Report {
            opening: opening.into(),
            captions: self.captions(&steps::grammar::run(moves), &Setting { word, ..Setting::default() }),
            conclusion,
            figures: [trace.titled("Moves")].into_iter().chain(table).chain([self.tree("Parse tree", &tree)]).collect(),
            ..Report::default()
        }
    }

    fn stack(&self, Move { stack, states, .. }: &Move) -> String {
        const SHOWN: usize = 40;
        let Some(first) = states.first() else {
            return self.join(stack.iter().rev().chain([&self.grammar.end()]).map(|&item| self.name(item)));
        };
        let hidden = stack.len().saturating_sub(SHOWN);
        let pairs =
            stack.iter().zip(&states[1..]).skip(hidden).map(|(&item, state)| format!(" {} {state}", self.name(item)));
        [if hidden > 0 { "…".into() } else { first.to_string() }].into_iter().chain(pairs).collect()
    }
}
