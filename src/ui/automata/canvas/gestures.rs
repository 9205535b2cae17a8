//! Turns pointers into edits. It knows nothing of the browser.
//!
//! Each gesture returns the action that it asks for, if any.

use super::{camera::Camera, contents::Contents};
use crate::{
    diagram::{Ends, Item, Note, Point, Rect, Segment},
    model::{Edit, StateId},
    ui::automata::action::{Action, Reshaping},
};

/// How far a pointer may wander, in pixels, and still have clicked.
const SLACK: f64 = 5.0;
/// How near it must be to an edge to pick it.
const REACH: f64 = 9.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Move,
    Select,
    State,
    Edge,
}

impl Tool {
    /// What the styles call it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Move => "move",
            Self::Select => "select",
            Self::State => "state",
            Self::Edge => "edge",
        }
    }
}

/// A question in a pop-up field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Prompt {
    Label(Ends),
    Name(StateId),
    Caption(StateId),
    Output(StateId),
    /// With its corner.
    Note(usize, Point),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Hold {
    Sheet,
    /// A corner of a box that selects.
    Box,
    Item(Item),
    /// The loose end of a new edge.
    NewEdge(StateId),
}

/// What the first pointer took hold of.
#[derive(Clone, Copy, Debug)]
struct Drag {
    hold: Hold,
    /// On the screen.
    origin: Point,
    has_moved: bool,
    /// It adds to the selection.
    adds: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Modifiers {
    pub shift: bool,
    /// Ctrl, or a Mac's Command.
    pub control: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Gestures {
    pub tool: Tool,
    /// `None` keeps the whole drawing in sight.
    pub camera: Option<Camera>,
    /// The user has aimed the camera. Otherwise it is only held still, and gives way if anything goes out of sight.
    pub is_aimed: bool,
    pub prompt: Option<Prompt>,
    /// The state from which an edge is being drawn, while its target is chosen.
    pub source: Option<StateId>,
    /// Each pointer that is down, with its place on the screen.
    pointers: Vec<(i32, Point)>,
    drag: Option<Drag>,
}

impl Gestures {
    pub fn camera(&self, contents: &Contents) -> Camera {
        let bounds = contents.drawing.bounds;
        let is_kept = |camera: &Camera| self.is_aimed || self.drag.is_some() || camera.shows(bounds, contents.size);
        self.camera.filter(is_kept).unwrap_or_else(|| Camera::fitting(bounds, contents.size))
    }

    /// `None` fits the drawing.
    pub fn aim(&mut self, camera: Option<Camera>) -> Option<Action> {
        self.camera = camera;
        self.is_aimed = camera.is_some();
        None
    }

    pub fn zoom(&mut self, contents: &Contents, factor: f64, screen: Point) -> Option<Action> {
        self.aim(Some(self.camera(contents).zoomed(factor, screen)))
    }

    pub fn is_busy(&self) -> bool {
        self.source.is_some() || self.drag.is_some()
    }

    /// What is being dragged, and from where to where in the drawing.
    fn dragging(&self, contents: &Contents) -> Option<(Hold, [Point; 2])> {
        let drag = self.drag.filter(|drag| drag.has_moved)?;
        let camera = self.camera(contents);
        Some((drag.hold, [drag.origin, self.pointers.first()?.1].map(|screen| camera.in_drawing(screen))))
    }

    /// What would be done if the pointer let go of its item now.
    pub fn dragged(&self, contents: &Contents) -> Option<Action> {
        let (Hold::Item(item), [from, to]) = self.dragging(contents)? else { return None };
        Some(match item {
            Item::State(_) if contents.selection.contains(&item) => {
                Action::Reshape(contents.moved(contents.selected_states(), to - from))
            }
            Item::State(state) => Action::Reshape(contents.moved([state], to - from)),
            Item::Edge(ends) if ends.0 == ends.1 => Action::Reshape(Reshaping::Bend(ends, to)),
            Item::Edge(ends) => Action::Reshape(Reshaping::Bend(ends, contents.handle(ends) + to - from)),
            Item::Note(place) => {
                let note = contents.graph.notes.get(place)?;
                Action::Edit(Edit::SetNote(place, Note::new(&note.text, note.corner() + to - from)))
            }
        })
    }

    /// The box that is being drawn.
    pub fn boxed(&self, contents: &Contents) -> Option<Rect> {
        let (Hold::Box, [from, to]) = self.dragging(contents)? else { return None };
        Some(Segment(from, to).bounds())
    }

    /// The edge being drawn: its state, and where its loose end is.
    pub fn stretched(&self, contents: &Contents) -> Option<(StateId, Point)> {
        match (self.dragging(contents), self.source, contents.only()) {
            (Some((Hold::NewEdge(from), [_, to])), ..) => Some((from, to)),
            (_, Some(from), Some(Item::State(to))) if from != to => Some((from, contents.centre(to))),
            _ => None,
        }
    }

    pub fn down(&mut self, contents: &Contents, id: i32, screen: Point, keys: Modifiers) -> Option<Action> {
        let camera = self.camera(contents);
        let draws_edge = self.tool == Tool::Edge || self.source.is_some();
        let adds = keys.shift || keys.control || self.tool == Tool::Select;
        let hold = match contents.item_at(camera.in_drawing(screen), REACH / camera.scale) {
            _ if !self.pointers.is_empty() => Hold::Sheet,
            Some(Item::State(state)) if draws_edge || keys.shift => Hold::NewEdge(state),
            Some(item) => Hold::Item(item),
            None if adds => Hold::Box,
            None => Hold::Sheet,
        };
        // A second finger makes a pinch, which is never a click.
        self.drag = Some(Drag { hold, origin: screen, has_moved: !self.pointers.is_empty(), adds });
        self.camera = self.camera.map(|_| camera);
        self.prompt = None;
        self.pointers.push((id, screen));
        None
    }

    /// Says whether the move changed anything.
    pub fn moves(&mut self, contents: &Contents, id: i32, screen: Point) -> bool {
        let camera = self.camera(contents);
        let (Some(index), Some(drag)) = (self.pointers.iter().position(|&(own, _)| own == id), &mut self.drag) else {
            return false;
        };
        drag.has_moved |= (screen - drag.origin).length() > SLACK;
        if !drag.has_moved {
            return false;
        }
        let before = std::mem::replace(&mut self.pointers[index].1, screen);
        match self.pointers.iter().find(|&&(own, _)| own != id) {
            Some(&(_, other)) => {
                self.zoom(contents, (screen - other).length().max(1.0) / (before - other).length().max(1.0), other);
            }
            None if drag.hold == Hold::Sheet => _ = self.aim(Some(camera.panned(screen - before))),
            None => self.camera = Some(camera),
        }
        true
    }

    pub fn cancel(&mut self) -> Option<Action> {
        self.pointers.clear();
        self.drag = None;
        self.source = None;
        self.prompt = None;
        None
    }

    pub fn up(&mut self, contents: &Contents, id: i32, screen: Point) -> Option<Action> {
        let camera = self.camera(contents);
        let dragged = self.dragged(contents);
        let boxed = self.boxed(contents);
        let point = camera.in_drawing(screen);
        self.pointers.remove(self.pointers.iter().position(|&(own, _)| own == id)?);
        let Drag { hold, has_moved, adds, .. } = self.drag.take_if(|_| self.pointers.is_empty())?;
        let source = self.source.take();
        match (hold, has_moved, contents.item_at(point, REACH / camera.scale)) {
            (Hold::Box, true, _) => {
                let kept =
                    contents.selected_states().into_iter().map(Item::State).filter(|_| self.tool != Tool::Select);
                Some(Action::selecting(contents.states_in(boxed?).chain(kept)))
            }
            (Hold::NewEdge(from), true, Some(Item::State(to))) => self.ask(Prompt::Label((from, to))),
            (_, true, _) => dragged,
            (Hold::NewEdge(to), false, _) if source.is_some() => self.ask(Prompt::Label((source?, to))),
            (Hold::NewEdge(from), false, _) if self.tool == Tool::Edge => self.connect(from),
            (_, false, Some(item)) if adds => Some(Action::selecting(contents.selection ^ &[item].into())),
            (_, false, None) if self.tool == Tool::State => self.add_state(camera, point),
            (_, false, item) => Some(Action::selecting(item)),
        }
    }

    pub fn double_click(&mut self, contents: &Contents, screen: Point) -> Option<Action> {
        let camera = self.camera(contents);
        match contents.item_at(camera.in_drawing(screen), REACH / camera.scale) {
            Some(item) if self.tool == Tool::Move || !matches!(item, Item::State(_)) => self.open(contents, item),
            None if self.tool != Tool::State => self.add_state(camera, camera.in_drawing(screen)),
            _ => None,
        }
    }

    fn add_state(&mut self, camera: Camera, at: Point) -> Option<Action> {
        // Or the drawing would slide from under the pointer.
        self.camera = Some(camera);
        Some(Action::Edit(Edit::AddState(Some(at))))
    }

    /// It goes above the drawing, from where it can be dragged.
    pub fn add_note(&mut self, contents: &Contents) -> Option<Action> {
        self.ask(Prompt::Note(contents.graph.notes.len(), contents.drawing.bounds.min - Point::new(-8.0, 44.0)))
    }

    pub fn ask(&mut self, prompt: Prompt) -> Option<Action> {
        self.prompt = Some(prompt);
        self.source = None;
        None
    }

    pub fn open(&mut self, contents: &Contents, item: Item) -> Option<Action> {
        self.ask(match item {
            Item::State(state) => Prompt::Name(state),
            Item::Edge(ends) => Prompt::Label(ends),
            Item::Note(note) => Prompt::Note(note, contents.graph.notes.get(note)?.corner()),
        })
    }

    pub fn connect(&mut self, from: StateId) -> Option<Action> {
        self.source = Some(from);
        Some(Action::selecting([Item::State(from)]))
    }
}
