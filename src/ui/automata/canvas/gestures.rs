//! Turns pointers and keys into edits. It knows nothing of the browser.
//!
//! Each gesture returns the action that it asks for, if any.

use super::camera::Camera;
use crate::{
    diagram::{Drawing, Ends, Graph, Point, Rect, segments, text},
    model::{Edit, StateId},
    ui::automata::state::{Action, Item, Look},
};

/// How far a pointer may wander, in pixels, and still have clicked.
const SLACK: f64 = 5.0;
const NUDGE: f64 = 20.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Move,
    State,
    Edge,
}

impl Tool {
    /// What the styles call it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Move => "move",
            Self::State => "state",
            Self::Edge => "edge",
        }
    }
}

/// A question in a pop-up field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prompt {
    Label(Ends),
    Name(StateId),
    Caption(StateId),
    Output(StateId),
}

/// What is on the canvas.
pub struct Contents<'s> {
    pub graph: &'s Graph,
    pub drawing: &'s Drawing,
    pub selection: Option<Item>,
    pub size: Point,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Drag {
    Background,
    /// A state, and where its centre is from the pointer.
    State(StateId, Point),
    /// The loose end of a new edge.
    Edge(StateId),
}

#[derive(Clone, Debug, Default)]
pub struct Gestures {
    pub tool: Tool,
    /// `None` keeps the whole drawing in sight.
    pub camera: Option<Camera>,
    pub prompt: Option<Prompt>,
    /// The state from which an edge is being drawn, while its target is chosen.
    pub source: Option<StateId>,
    /// Each pointer that is down, with its place on the screen.
    pointers: Vec<(i32, Point)>,
    /// What the first pointer took hold of, and where; and whether it has moved since.
    drag: Option<(Drag, Point)>,
    moved: bool,
}

fn select(item: Option<Item>) -> Option<Action> {
    Some(Action::Look(Look::Select(item)))
}

impl Contents<'_> {
    fn state_at(&self, point: Point) -> Option<StateId> {
        self.drawing.nodes.iter().rposition(|node| node.outline.grown(4.0).contains(point))
    }

    fn item_at(&self, point: Point, reach: f64) -> Option<Item> {
        let edges = || self.graph.edges.iter().zip(&self.drawing.routes);
        let spot = Rect::around(point, Point::new(reach, reach));
        let by_label =
            || edges().find(|(edge, route)| Rect::around(route.label, text::label_size(&edge.label)).overlaps(spot));
        let by_line = || {
            edges().find(|(_, route)| segments(&route.stroke.polyline()).any(|segment| segment.distance(point) < reach))
        };
        self.state_at(point)
            .map(Item::State)
            .or_else(|| by_label().or_else(by_line).map(|(edge, _)| Item::Edge(edge.ends())))
    }

    pub fn centre(&self, state: StateId) -> Point {
        self.drawing.nodes.get(state).map_or_else(Point::default, |node| node.outline.centre)
    }

    /// Where an item's name or label is.
    pub fn place(&self, item: Item) -> Point {
        match item {
            Item::State(state) => self.centre(state),
            Item::Edge(ends) => match self.graph.edges.iter().position(|edge| edge.ends() == ends) {
                Some(edge) => self.drawing.routes[edge].label,
                None => self.centre(ends.0).lerp(self.centre(ends.1), 0.5),
            },
        }
    }
}

impl Gestures {
    pub fn camera(&self, contents: &Contents) -> Camera {
        self.camera.unwrap_or_else(|| Camera::fitting(contents.drawing.bounds, contents.size))
    }

    pub fn zoom(&mut self, contents: &Contents, factor: f64, screen: Point) -> Option<Action> {
        self.camera = Some(self.camera(contents).zoomed(factor, screen));
        None
    }

    fn pointer(&self, contents: &Contents) -> Option<Point> {
        self.pointers.first().filter(|_| self.moved).map(|&(_, screen)| self.camera(contents).in_drawing(screen))
    }

    /// The state being dragged, and where it has got to.
    pub fn dragged(&self, contents: &Contents) -> Option<(StateId, Point)> {
        let (Drag::State(state, offset), _) = self.drag? else { return None };
        Some((state, self.pointer(contents)? + offset))
    }

    /// The edge being drawn: its state, and where its loose end is.
    pub fn stretched(&self, contents: &Contents) -> Option<(StateId, Point)> {
        match (self.drag, self.source, contents.selection) {
            (Some((Drag::Edge(from), _)), ..) => Some((from, self.pointer(contents)?)),
            (_, Some(from), Some(Item::State(to))) if from != to => Some((from, contents.centre(to))),
            _ => None,
        }
    }

    pub fn down(&mut self, contents: &Contents, id: i32, screen: Point, shift: bool) -> Option<Action> {
        let point = self.camera(contents).in_drawing(screen);
        let drag = match contents.state_at(point) {
            _ if !self.pointers.is_empty() => Drag::Background,
            Some(state) if shift || self.tool == Tool::Edge || self.source.is_some() => Drag::Edge(state),
            Some(state) => Drag::State(state, contents.centre(state) - point),
            None => Drag::Background,
        };
        // A second finger makes a pinch, which is never a click.
        self.drag = Some((drag, screen));
        self.moved = !self.pointers.is_empty();
        self.prompt = None;
        self.pointers.push((id, screen));
        None
    }

    /// Says whether the move changed anything.
    pub fn moves(&mut self, contents: &Contents, id: i32, screen: Point) -> bool {
        let (Some(index), Some((drag, origin))) = (self.pointers.iter().position(|&(own, _)| own == id), self.drag)
        else {
            return false;
        };
        self.moved |= (screen - origin).length() > SLACK;
        if !self.moved {
            return false;
        }
        let mut camera = self.camera(contents);
        let before = std::mem::replace(&mut self.pointers[index].1, screen);
        match self.pointers.iter().find(|&&(own, _)| own != id) {
            Some(&(_, other)) => {
                camera = camera.zoomed((screen - other).length().max(1.0) / (before - other).length().max(1.0), other)
            }
            None if drag == Drag::Background => camera = camera.panned(screen - before),
            None => {}
        }
        self.camera = Some(camera);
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
        let point = camera.in_drawing(screen);
        self.pointers.remove(self.pointers.iter().position(|&(own, _)| own == id)?);
        let (drag, _) = self.drag.take_if(|_| self.pointers.is_empty())?;
        let source = self.source.take();
        match (drag, self.moved, contents.item_at(point, 9.0 / camera.scale)) {
            (Drag::State(..), true, _) => dragged.map(|(state, to)| Action::Move(state, to)),
            (Drag::Edge(from), true, Some(Item::State(to))) => self.ask(Prompt::Label((from, to))),
            (Drag::Edge(state), false, _) => match source {
                Some(from) => self.ask(Prompt::Label((from, state))),
                None => self.connect(state),
            },
            (_, true, _) => None,
            (_, false, None) if self.tool == Tool::State => self.add_state(camera, point),
            (_, false, item) => select(item),
        }
    }

    pub fn double_click(&mut self, contents: &Contents, screen: Point) -> Option<Action> {
        let camera = self.camera(contents);
        match contents.item_at(camera.in_drawing(screen), 9.0 / camera.scale) {
            Some(item) if self.tool == Tool::Move || matches!(item, Item::Edge(_)) => self.open(item),
            None if self.tool != Tool::State => self.add_state(camera, camera.in_drawing(screen)),
            _ => None,
        }
    }

    fn add_state(&mut self, camera: Camera, at: Point) -> Option<Action> {
        // Or the drawing would slide from under the pointer.
        self.camera = Some(camera);
        Some(Action::Edit(Edit::AddState(Some(at))))
    }

    pub fn ask(&mut self, prompt: Prompt) -> Option<Action> {
        self.prompt = Some(prompt);
        self.source = None;
        None
    }

    pub fn open(&mut self, item: Item) -> Option<Action> {
        self.ask(match item {
            Item::State(state) => Prompt::Name(state),
            Item::Edge(ends) => Prompt::Label(ends),
        })
    }

    pub fn connect(&mut self, from: StateId) -> Option<Action> {
        self.source = Some(from);
        select(Some(Item::State(from)))
    }

    pub fn delete(item: Item) -> Option<Action> {
        Some(Action::Edit(match item {
            Item::State(state) => Edit::RemoveState(state),
            Item::Edge(ends) => Edit::SetLabels(ends, Vec::new()),
        }))
    }

    /// `None` if the key means nothing here.
    pub fn key(&mut self, contents: &Contents, key: &str, shift: bool) -> Option<Option<Action>> {
        let arrow = ["ArrowRight", "ArrowUp", "ArrowLeft", "ArrowDown"].iter().position(|&arrow| arrow == key);
        let direction = arrow.map(|arrow| Point::toward(90.0 * arrow as f64));
        let state = if let Some(Item::State(state)) = contents.selection { Some(state) } else { None };
        let key = key.to_lowercase();
        if self.steer(contents, &key, direction.filter(|_| shift && state.is_none())) {
            return Some(None);
        }
        Some(match (key.as_str(), direction, state) {
            (_, Some(direction), Some(state)) if shift => {
                Some(Action::Move(state, contents.centre(state) + direction * NUDGE))
            }
            (_, Some(direction), _) => select(self.neighbour(contents, direction.x + direction.y > 0.0)),
            ("n", ..) => {
                self.camera = None;
                Some(Action::Edit(Edit::AddState(None)))
            }
            ("escape", ..) if self.source.is_some() || self.drag.is_some() => self.cancel(),
            ("escape", ..) => select(None),
            ("enter" | "e", _, Some(to)) if self.source.is_some() => self.ask(Prompt::Label((self.source?, to))),
            ("enter" | "f2", ..) => self.open(contents.selection?),
            ("delete" | "backspace", ..) if self.source.is_none() => Self::delete(contents.selection?),
            ("e", _, Some(state)) => self.connect(state),
            ("s", _, Some(state)) => Some(Action::Edit(Edit::ToggleStart(state))),
            ("o", _, Some(state)) if !contents.graph.nodes[state].output.is_empty() => self.ask(Prompt::Output(state)),
            ("a", _, Some(state)) => Some(Action::Edit(Edit::ToggleAccepting(state))),
            ("c", _, Some(state)) => self.ask(Prompt::Caption(state)),
            _ => return None,
        })
    }

    /// Moves the camera, and says whether the key was one that does.
    fn steer(&mut self, contents: &Contents, key: &str, pan: Option<Point>) -> bool {
        let camera = self.camera(contents);
        self.camera = match (key, pan) {
            (_, Some(direction)) => Some(camera.panned(direction * (-3.0 * NUDGE))),
            ("+" | "=", _) => Some(camera.zoomed(1.25, Point::default())),
            ("-", _) => Some(camera.zoomed(0.8, Point::default())),
            ("0", _) => None,
            _ => return false,
        };
        true
    }

    /// The next or previous item, round and round: the states, and then the edges unless an edge is being drawn.
    fn neighbour(&mut self, contents: &Contents, forwards: bool) -> Option<Item> {
        let edges = contents.graph.edges.iter().map(|edge| Item::Edge(edge.ends())).filter(|_| self.source.is_none());
        let mut items: Vec<Item> = (0..contents.graph.nodes.len()).map(Item::State).chain(edges).collect();
        if !forwards {
            items.reverse();
        }
        let next =
            items.iter().position(|&item| Some(item) == contents.selection).map_or(0, |at| (at + 1) % items.len());
        let item = *items.get(next)?;
        let sight = Rect::around(Point::default(), contents.size).grown(-30.0);
        if let Some(camera) = &mut self.camera
            && !sight.overlaps(Rect::around(camera.on_screen(contents.place(item)), Point::default()))
        {
            camera.centre = contents.place(item);
        }
        Some(item)
    }
}
