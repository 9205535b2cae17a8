//! Turns pointers and keys into edits. It knows nothing of the browser.
//!
//! Each thing that the hand does returns the action that it asks for, if any.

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

/// A question in a pop-up field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prompt {
    Label(Ends),
    Name(StateId),
    Caption(StateId),
    Output(StateId),
}

/// What is on the canvas.
pub struct Scene<'s> {
    pub graph: &'s Graph,
    pub drawing: &'s Drawing,
    pub selection: Option<Item>,
    pub size: Point,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Grip {
    MachineTab,
    /// A state, and where its centre is from the pointer.
    State(StateId, Point),
    /// The loose end of a new edge.
    Edge(StateId),
}

#[derive(Clone, Debug, Default)]
pub struct Hand {
    pub tool: Tool,
    /// `None` keeps the whole drawing in sight.
    pub camera: Option<Camera>,
    pub prompt: Option<Prompt>,
    /// The state from which an edge is being drawn, while its target is chosen.
    pub source: Option<StateId>,
    /// Each pointer that is down, with its place on the screen.
    pointers: Vec<(i32, Point)>,
    /// What the first pointer took hold of, and where; and whether it has moved since.
    grip: Option<(Grip, Point)>,
    moved: bool,
}

fn select(item: Option<Item>) -> Option<Action> {
    Some(Action::Look(Look::Select(item)))
}

impl Scene<'_> {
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

impl Hand {
    pub fn camera(&self, scene: &Scene) -> Camera {
        self.camera.unwrap_or_else(|| Camera::fitting(scene.drawing.bounds, scene.size))
    }

    pub fn zoom(&mut self, scene: &Scene, factor: f64, screen: Point) -> Option<Action> {
        self.camera = Some(self.camera(scene).zoomed(factor, screen));
        None
    }

    fn pointer(&self, scene: &Scene) -> Option<Point> {
        self.pointers.first().filter(|_| self.moved).map(|&(_, screen)| self.camera(scene).on_tab(screen))
    }

    /// The state being dragged, and where it has got to.
    pub fn dragged(&self, scene: &Scene) -> Option<(StateId, Point)> {
        let (Grip::State(state, offset), _) = self.grip? else { return None };
        Some((state, self.pointer(scene)? + offset))
    }

    /// The edge being drawn: its state, and where its loose end is.
    pub fn stretched(&self, scene: &Scene) -> Option<(StateId, Point)> {
        match (self.grip, self.source, scene.selection) {
            (Some((Grip::Edge(from), _)), ..) => Some((from, self.pointer(scene)?)),
            (_, Some(from), Some(Item::State(to))) if from != to => Some((from, scene.centre(to))),
            _ => None,
        }
    }

    pub fn down(&mut self, scene: &Scene, id: i32, screen: Point, shift: bool) -> Option<Action> {
        let point = self.camera(scene).on_tab(screen);
        let grip = match scene.state_at(point) {
            _ if !self.pointers.is_empty() => Grip::MachineTab,
            Some(state) if shift || self.tool == Tool::Edge || self.source.is_some() => Grip::Edge(state),
            Some(state) => Grip::State(state, scene.centre(state) - point),
            None => Grip::MachineTab,
        };
        // A second finger makes a pinch, which is never a click.
        (self.grip, self.moved, self.prompt) = (Some((grip, screen)), !self.pointers.is_empty(), None);
        self.pointers.push((id, screen));
        None
    }

    /// Says whether the move changed anything.
    pub fn moves(&mut self, scene: &Scene, id: i32, screen: Point) -> bool {
        let (Some(index), Some((grip, origin))) = (self.pointers.iter().position(|&(own, _)| own == id), self.grip)
        else {
            return false;
        };
        self.moved |= (screen - origin).length() > SLACK;
        if !self.moved {
            return false;
        }
        let (mut camera, before) = (self.camera(scene), std::mem::replace(&mut self.pointers[index].1, screen));
        match self.pointers.iter().find(|&&(own, _)| own != id) {
            Some(&(_, other)) => {
                camera = camera.zoomed((screen - other).length().max(1.0) / (before - other).length().max(1.0), other)
            }
            None if grip == Grip::MachineTab => camera = camera.panned(screen - before),
            None => {}
        }
        self.camera = Some(camera);
        true
    }

    pub fn cancel(&mut self) -> Option<Action> {
        (self.pointers, self.grip, self.source, self.prompt) = Default::default();
        None
    }

    pub fn up(&mut self, scene: &Scene, id: i32, screen: Point) -> Option<Action> {
        let (camera, dragged) = (self.camera(scene), self.dragged(scene));
        let point = camera.on_tab(screen);
        self.pointers.remove(self.pointers.iter().position(|&(own, _)| own == id)?);
        let (grip, _) = self.grip.take_if(|_| self.pointers.is_empty())?;
        let source = self.source.take();
        match (grip, self.moved, scene.item_at(point, 9.0 / camera.scale)) {
            (Grip::State(..), true, _) => dragged.map(|(state, to)| Action::Move(state, to)),
            (Grip::Edge(from), true, Some(Item::State(to))) => self.ask(Prompt::Label((from, to))),
            (Grip::Edge(state), false, _) => match source {
                Some(from) => self.ask(Prompt::Label((from, state))),
                None => self.connect(state),
            },
            (_, true, _) => None,
            (_, false, None) if self.tool == Tool::State => self.add_state(camera, point),
            (_, false, item) => select(item),
        }
    }

    pub fn double_click(&mut self, scene: &Scene, screen: Point) -> Option<Action> {
        let camera = self.camera(scene);
        match scene.item_at(camera.on_tab(screen), 9.0 / camera.scale) {
            Some(item) if self.tool == Tool::Move || matches!(item, Item::Edge(_)) => self.open(item),
            None if self.tool != Tool::State => self.add_state(camera, camera.on_tab(screen)),
            _ => None,
        }
    }

    fn add_state(&mut self, camera: Camera, at: Point) -> Option<Action> {
        // Or the tab would slide from under the pointer.
        self.camera = Some(camera);
        Some(Action::Edit(Edit::AddState(Some(at))))
    }

    pub fn ask(&mut self, prompt: Prompt) -> Option<Action> {
        (self.prompt, self.source) = (Some(prompt), None);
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
    pub fn key(&mut self, scene: &Scene, key: &str, shift: bool) -> Option<Option<Action>> {
        let arrow = ["ArrowRight", "ArrowUp", "ArrowLeft", "ArrowDown"].iter().position(|&arrow| arrow == key);
        let direction = arrow.map(|arrow| Point::toward(90.0 * arrow as f64));
        let state = if let Some(Item::State(state)) = scene.selection { Some(state) } else { None };
        let key = key.to_lowercase();
        if self.steer(scene, &key, direction.filter(|_| shift && state.is_none())) {
            return Some(None);
        }
        Some(match (key.as_str(), direction, state) {
            (_, Some(direction), Some(state)) if shift => {
                Some(Action::Move(state, scene.centre(state) + direction * NUDGE))
            }
            (_, Some(direction), _) => select(self.neighbour(scene, direction.x + direction.y > 0.0)),
            ("n", ..) => {
                self.camera = None;
                Some(Action::Edit(Edit::AddState(None)))
            }
            ("escape", ..) if self.source.is_some() || self.grip.is_some() => self.cancel(),
            ("escape", ..) => select(None),
            ("enter" | "e", _, Some(to)) if self.source.is_some() => self.ask(Prompt::Label((self.source?, to))),
            ("enter" | "f2", ..) => self.open(scene.selection?),
            ("delete" | "backspace", ..) if self.source.is_none() => Self::delete(scene.selection?),
            ("e", _, Some(state)) => self.connect(state),
            ("s", _, Some(state)) => Some(Action::Edit(Edit::ToggleStart(state))),
            ("o", _, Some(state)) if !scene.graph.nodes[state].output.is_empty() => self.ask(Prompt::Output(state)),
            ("a", _, Some(state)) => Some(Action::Edit(Edit::ToggleAccepting(state))),
            ("c", _, Some(state)) => self.ask(Prompt::Caption(state)),
            _ => return None,
        })
    }

    /// Moves the camera, and says whether the key was one that does.
    fn steer(&mut self, scene: &Scene, key: &str, pan: Option<Point>) -> bool {
        let camera = self.camera(scene);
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
    fn neighbour(&mut self, scene: &Scene, forwards: bool) -> Option<Item> {
        let edges = scene.graph.edges.iter().map(|edge| Item::Edge(edge.ends())).filter(|_| self.source.is_none());
        let mut items: Vec<Item> = (0..scene.graph.nodes.len()).map(Item::State).chain(edges).collect();
        if !forwards {
            items.reverse();
        }
        let next = items.iter().position(|&item| Some(item) == scene.selection).map_or(0, |at| (at + 1) % items.len());
        let item = *items.get(next)?;
        let sight = Rect::around(Point::default(), scene.size).grown(-30.0);
        if let Some(camera) = &mut self.camera
            && !sight.overlaps(Rect::around(camera.on_screen(scene.place(item)), Point::default()))
        {
            camera.centre = scene.place(item);
        }
        Some(item)
    }
}
