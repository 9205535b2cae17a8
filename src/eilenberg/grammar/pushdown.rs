//! The pushdown automaton that guesses a leftmost derivation.

use super::Grammar;
use crate::automata::text::write_symbol;

impl Grammar {
    /// In its text form. `None` unless the grammar is context-free.
    pub fn pushdown(&self) -> Option<String> {
        // Variables and terminals share the stack, so a variable that is spelt as a terminal is takes a prime.
        let mut names: indexmap::IndexSet<String> = self.alphabet.iter().map(ToString::to_string).collect();
        let mut fresh = |mut name: String| {
            while !names.insert(name.clone()) {
                name.push('′');
            }
            name
        };
        let name = |item: u32| if self.is_variable(item) { fresh(self.name(item)) } else { self.name(item) };
        let symbols: Vec<String> = (0..self.items.len() as u32).map(name).map(|name| write_symbol(&name)).collect();
        let (bottom, start) = (fresh("Z".into()), &symbols[0]);

        let expand = |[left, right]: &[Vec<u32>; 2]| {
            let body: Vec<&str> = right.iter().map(|&item| symbols[item as usize].as_str()).collect();
            format!(
                "derive -> derive: ε, {} / {}",
                symbols[left[0] as usize],
                if body.is_empty() { "ε".into() } else { body.join(" ") }
            )
        };
        let mut lines =
            vec![format!("pushdown\nbottom: {bottom}\nstart: begin\naccept: done\nbegin -> derive: ε, ε / {start}")];
        lines.extend(self.rules.iter().map(expand));
        lines
            .extend(self.alphabet.iter().map(|symbol| format!("derive -> derive: {0}, {0} / ε", write_symbol(symbol))));
        lines.push(format!("derive -> done: ε, {bottom} / ε\n"));
        self.is_context_free().then(|| lines.join("\n"))
    }
}
