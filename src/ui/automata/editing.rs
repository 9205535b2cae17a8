//! Edits from the diagram, the table and the options, with what follows from them on the workbench.

use std::rc::Rc;

use super::{fragment::Fragment, state::State};
use crate::{
    Result,
    diagram::{Item, Point, Rect},
    model::{Automaton, Edit, MachineKind},
    prose::quote,
    ui::view::Change,
};

impl State {
    /// Whatever states it adds by hand are selected.
    pub(super) fn edit(&mut self, edit: Edit) -> Result<Change> {
        let mut bench = self.bench.clone();
        let before = bench.tab().automaton.states.len();
        bench.tab_mut().edit(edit.clone())?;
        bench.admit_kind(bench.tab().automaton.kind)?;
        self.side_effect = side_effect(&self.tab().automaton, &edit);
        self.bench = bench;
        let after = self.tab().automaton.states.len();
        match edit {
            Edit::AddState(_) | Edit::Paste(_) => self.selection = (before..after).map(Item::State).collect(),
            Edit::Remove(_) => self.selection.clear(),
            // A course has one textbook.
            Edit::SetEmptySign(sign) => {
                let mut others =
                    self.bench.tabs.iter_mut().filter(|tab| tab.fault.is_none() && tab.automaton.empty_sign != sign);
                others.try_for_each(|tab| tab.edit(Edit::SetEmptySign(sign)))?;
            }
            _ => {}
        }
        self.arranged += usize::from(matches!(edit, Edit::Paste(_) | Edit::AddDeadState));
        Ok(if after == 0 && before > 0 { Change::Rewrite } else { Change::Edit })
    }

    pub(super) fn paste(&mut self, Fragment { machine, bends }: &Fragment) -> Result<Change> {
        let first = self.tab().automaton.states.len();
        let change = self.edit(Edit::Paste(Rc::new(self.clear_of_drawing(machine.clone()))))?;
        let bends = bends.iter().map(|&((from, to), bend)| ((first + from, first + to), bend));
        Rc::make_mut(&mut self.bench.tab_mut().layout).bends.extend(bends);
        Ok(change)
    }

    /// Moves copied states to under the drawing, unless they are clear of it already.
    fn clear_of_drawing(&self, mut copied: Automaton) -> Automaton {
        let boxes =
            copied.states.iter().filter_map(|state| Some(Rect::around(state.position?, Point::new(90.0, 150.0))));
        let drawing = self.analysis.drawing.as_ref().filter(|drawing| !drawing.nodes.is_empty());
        if let Some((own, drawing)) =
            boxes.reduce(Rect::union).zip(drawing).filter(|(own, drawing)| own.overlaps(drawing.bounds))
        {
            let down = Point::new(0.0, drawing.bounds.max.y - own.min.y);
            copied.states.iter_mut().for_each(|state| state.position = state.position.map(|at| at + down));
        }
        copied
    }
}

/// What `edit` does to the machine, beyond what its control says.
fn side_effect(machine: &Automaton, edit: &Edit) -> Option<String> {
    let writes = || machine.output_alphabet().len() > 0;
    let effect = match edit {
        Edit::SetKind(kind) if *kind == machine.kind => return None,
        Edit::SetKind(MachineKind::Finite) if writes() => "The outputs have gone.".into(),
        Edit::SetKind(_) if writes() => "The outputs have gone. To keep them, use Convert instead.".into(),
        Edit::SetKind(_) if machine.has_accepting_state() => "No state is an accepting state now.".into(),
        Edit::SetBlank(sign) if machine.uses_as_symbol(sign) => {
            format!("{} was a symbol of this machine, and is now its blank.", quote(sign))
        }
        _ => return None,
    };
    Some(effect + " Undo takes that back.")
}
