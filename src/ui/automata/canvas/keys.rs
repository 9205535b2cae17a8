//! Turns keys into edits. It knows nothing of the browser.

use super::{
    contents::Contents,
    gestures::{Gestures, Modifiers, Prompt},
};
use crate::{
    diagram::{Item, Note, Point, Rect},
    model::Edit,
    ui::automata::action::{Action, Reshaping},
};

const NUDGE: f64 = 20.0;

pub fn delete(contents: &Contents) -> Option<Action> {
    (!contents.selection.is_empty()).then(|| Action::Edit(Edit::Remove(contents.selection.clone())))
}

pub fn select_all(contents: &Contents) -> Option<Action> {
    Some(Action::selecting((0..contents.graph.nodes.len()).map(Item::State)))
}

fn nudge(contents: &Contents, direction: Point) -> Option<Action> {
    Some(match *contents.selection.first()? {
        Item::State(_) => Action::Reshape(contents.moved(contents.selected_states(), direction * NUDGE)),
        Item::Edge(ends) if ends.0 == ends.1 => {
            Action::Reshape(Reshaping::Bend(ends, contents.centre(ends.0) + direction))
        }
        Item::Edge(ends) => Action::Reshape(Reshaping::Bend(ends, contents.handle(ends) + direction * NUDGE)),
        Item::Note(place) => {
            let note = contents.graph.notes.get(place)?;
            Action::Edit(Edit::SetNote(place, Note::new(&note.text, note.corner() + direction * NUDGE)))
        }
    })
}

impl Gestures {
    /// `None` if the key means nothing here.
    pub fn key(
        &mut self,
        contents: &Contents,
        key: &str,
        Modifiers { shift, control }: Modifiers,
    ) -> Option<Option<Action>> {
        let arrow = ["ArrowRight", "ArrowUp", "ArrowLeft", "ArrowDown"].iter().position(|&arrow| arrow == key);
        let direction = arrow.map(|arrow| Point::toward(90.0 * arrow as f64));
        let is_forward = direction.is_some_and(|direction| direction.x + direction.y > 0.0);
        let state = if let Some(Item::State(state)) = contents.only() { Some(state) } else { None };
        let camera = self.camera(contents);
        Some(match (key.to_lowercase().as_str(), direction, state) {
            ("a", ..) if control => select_all(contents),
            (_, Some(_), _) if control => {
                let mut states = contents.selected_states();
                let count = contents.graph.nodes.len();
                let next =
                    if is_forward { states.last().map_or(0, |last| last + 1) } else { states.first()? + count - 1 };
                states.extend(next.checked_rem(count));
                Some(Action::selecting(states.into_iter().map(Item::State)))
            }
            _ if control => return None,
            (_, Some(direction), _) if shift => {
                nudge(contents, direction).or_else(|| self.aim(Some(camera.panned(direction * (-3.0 * NUDGE)))))
            }
            (_, Some(_), _) => Some(Action::selecting(self.neighbour(contents, is_forward))),
            ("+" | "=", ..) => self.zoom(contents, 1.25, Point::default()),
            ("-", ..) => self.zoom(contents, 0.8, Point::default()),
            ("0", ..) => self.aim(None),
            ("n", ..) => self.aim(None).or(Some(Action::Edit(Edit::AddState(None)))),
            ("escape", ..) if self.is_busy() => self.cancel(),
            ("escape", ..) if !contents.selection.is_empty() => Some(Action::selecting([])),
            ("enter" | "e", _, Some(to)) if self.source.is_some() => self.ask(Prompt::Label((self.source?, to))),
            ("enter" | "f2", ..) => self.open(contents, contents.only()?),
            ("delete" | "backspace", ..) if self.source.is_none() => Some(delete(contents)?),
            ("e", _, Some(state)) => self.connect(state),
            ("s", _, Some(state)) => Some(Action::Edit(Edit::ToggleStart(state))),
            ("o", _, Some(state)) if !contents.graph.nodes[state].output.is_empty() => self.ask(Prompt::Output(state)),
            ("a", _, Some(state)) => Some(Action::Edit(Edit::ToggleAccepting(state))),
            ("r", _, Some(state)) => Some(Action::Edit(Edit::ToggleRejecting(state))),
            ("c", _, Some(state)) => self.ask(Prompt::Caption(state)),
            _ => return None,
        })
    }

    /// The next or previous item, round and round: the states, and then the rest unless an edge is being drawn.
    fn neighbour(&mut self, contents: &Contents, forwards: bool) -> Option<Item> {
        let edges = contents.graph.edges.iter().map(|edge| Item::Edge(edge.ends()));
        let rest = edges.chain((0..contents.graph.notes.len()).map(Item::Note)).filter(|_| self.source.is_none());
        let mut items: Vec<Item> = (0..contents.graph.nodes.len()).map(Item::State).chain(rest).collect();
        if !forwards {
            items.reverse();
        }
        let next =
            items.iter().rposition(|item| contents.selection.contains(item)).map_or(0, |at| (at + 1) % items.len());
        let item = *items.get(next)?;
        if let Some(camera) = self.camera.as_mut().filter(|_| self.is_aimed)
            && !camera.shows(Rect::around(contents.place(item), Point::new(60.0, 60.0)), contents.size)
        {
            camera.centre = contents.place(item);
        }
        Some(item)
    }
}
