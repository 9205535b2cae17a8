//! The one SVG picture of a state diagram, with a table as its text form.

use std::{fmt::Write, rc::Rc};

use yew::prelude::*;

use super::{
    context::{DisplayMode, use_view_context},
    controls::toggle,
    export::ExportMenu,
    scroll::use_follow,
    size::{room, use_size, use_size_of},
    state_table::table,
};
use crate::diagram::{Column, Drawing, Edge, Graph, Marks, Node, NodeDrawing, Note, Point, Rect, Route, Stroke, text};

/// How many colours `theme.css` has for states.
const TONES: usize = 7;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub graph: Rc<Graph>,
    pub drawing: Rc<Drawing>,
    pub marks: Marks,
    /// Those of its table.
    #[prop_or_default]
    pub columns: Vec<Column>,
}

/// A diagram that fits its box or, enlarged, scrolls to whatever is lit.
#[component]
pub fn Diagram(Props { title, graph, drawing, marks, columns }: &Props) -> Html {
    let as_table = use_state(|| false);
    let enlarged = use_state(|| false);
    let viewport = use_follow("[data-active], .edge[data-taken], td.taken", (marks.clone(), drawing.bounds, *enlarged));
    let presenting = use_view_context().display == DisplayMode::Presenting;
    let switch = |label, on: &UseStateHandle<bool>| {
        let on = on.clone();
        toggle(label, *on, Callback::from(move |_| on.set(!*on)))
    };
    let (frame, size) = use_size();
    let style = room(use_size_of(viewport.clone()));
    let needed = drawing.bounds.size() * 0.8;
    let cramped = size.is_some_and(|size| size.x < needed.x || size.y < needed.y);
    let form = if *as_table { Some("tabled") } else { (*enlarged && cramped).then_some("enlarged") };
    // The shadows that show there is more to scroll to are slow to paint.
    let class = classes!("viewport", (*as_table || cramped || presenting).then_some("scrolls"));
    html! {
        <div class={classes!("diagram", form)} ref={frame}
            style={own_size(drawing.bounds)}>
            <div {class} ref={viewport} {style} tabindex="0" role="group" aria-label={title}>
                if *as_table {
                    { table(graph, marks, columns) }
                } else {
                    { svg(&format!("Diagram of {title}"), drawing.bounds, shapes(graph, drawing, marks)) }
                }
            </div>
            <div class="corner">
                if cramped && !*as_table && !presenting { { switch("Enlarge", &enlarged) } }
                { switch("As table", &as_table) }
                if !presenting { <ExportMenu {title} {graph} {drawing} /> }
            </div>
        </div>
    }
}

fn own_size(bounds: Rect) -> String {
    format!("--width: {:.0}; --height: {:.0}", bounds.size().x, bounds.size().y)
}

fn svg(title: &str, bounds: Rect, content: Html) -> Html {
    html! { <svg class="scene" role="img" aria-label={title.to_owned()} viewBox={view_box(bounds)}>{ content }</svg> }
}

/// Any other drawing, fitted to its box. Sooner than shrink past reading, it scrolls.
pub fn picture(title: &'static str, bounds: Rect, content: Html) -> Html {
    html! {
        <div class="diagram plain" style={own_size(bounds)}>
            <Viewport {title}>{ svg(title, bounds, content) }</Viewport>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct ViewportProps {
    title: &'static str,
    children: Html,
}

/// It keeps whatever is lit in sight.
#[component]
fn Viewport(ViewportProps { title, children }: &ViewportProps) -> Html {
    let view = use_follow(".branch.lit", children.clone());
    let style = room(use_size_of(view.clone()));
    html! {
        <div class="viewport scrolls" ref={view} {style} tabindex="0" role="group" aria-label={*title}>
            { children.clone() }
        </div>
    }
}

pub fn view_box(bounds: Rect) -> String {
    format!("{} {} {} {}", px(bounds.min.x), px(bounds.min.y), px(bounds.size().x), px(bounds.size().y))
}

/// A coordinate, to a tenth of a pixel.
pub fn px(value: f64) -> String {
    ((value * 10.0).round() / 10.0).to_string()
}

/// The edges and states, to go inside an `<svg>`.
pub fn shapes(graph: &Graph, drawing: &Drawing, marks: &Marks) -> Html {
    let edges = graph.edges.iter().zip(&drawing.routes).map(|(edge, route)| self::edge(graph, edge, route, marks));
    let nodes =
        graph.nodes.iter().zip(&drawing.nodes).enumerate().map(|(index, (node, at))| state(index, node, at, marks));
    html! { <><g>{ for graph.notes.iter().map(note) }</g><g>{ for edges }</g><g>{ for nodes }</g></> }
}

fn note(note: &Note) -> Html {
    html! {
        <g class="sticky">
            { rectangle("", text::note_box(note)) }
            for (line, at) in text::placed_note(note) { <text x={px(at.x)} y={px(at.y + 4.5)}>{ line }</text> }
        </g>
    }
}

pub fn rectangle(class: &'static str, rect: Rect) -> Html {
    let size = rect.size();
    html! { <rect {class} x={px(rect.min.x)} y={px(rect.min.y)} width={px(size.x)} height={px(size.y)} rx="4" /> }
}

fn edge(graph: &Graph, edge: &Edge, route: &Route, marks: &Marks) -> Html {
    html! {
        <g class="edge" data-from={graph.nodes[edge.from].name.clone()} data-to={graph.nodes[edge.to].name.clone()}
            data-taken={marks.taken.contains(&edge.ends()).then_some("")}>
            { arrow(&route.stroke) }
            { for text::placed_label(&edge.label, route.label).map(|(line, at)| words("label", &line, at)) }
        </g>
    }
}

fn state(index: usize, node: &Node, drawn: &NodeDrawing, marks: &Marks) -> Html {
    let tone = marks.tones.get(index).copied().filter(|&tone| tone > 0);
    let ring = |class: &'static str, inset: f64| {
        let oval = drawn.outline.grown(-inset);
        html! {
            <ellipse {class} cx={px(oval.centre.x)} cy={px(oval.centre.y)} rx={px(oval.radii.x)}
                ry={px(oval.radii.y)} />
        }
    };
    html! {
        <g class="node" data-tone={tone.map(|tone| (1 + (tone - 1) % TONES).to_string())}>
            { drawn.start_arrow.as_ref().map(arrow) }
            <g data-state={node.name.clone()} data-active={marks.active.contains(&index).then_some("")}>
                { ring("outline", 0.0) }
                if node.accepting { { ring("inner", 3.5) } }
                { words("name", &text::name(&node.title()), drawn.outline.centre) }
            </g>
            if let Some(tone) = tone.filter(|_| marks.numbered) {
                { badge(tone, drawn.outline.rim(Point::toward(315.0))) }
            }
            { drawn.caption.map(|at| words("caption", &text::caption(&node.caption), at)) }
        </g>
    }
}

fn badge(number: usize, at: Point) -> Html {
    html! {
        <g class="number">
            <circle cx={px(at.x)} cy={px(at.y)} r="8.5" /><text x={px(at.x)} y={px(at.y + 3.6)}>{ number }</text>
        </g>
    }
}

pub fn arrow(stroke: &Stroke) -> Html {
    html! {
        <><path class="line" d={path(&stroke.points, 'C')} /><path class="head" d={path(&stroke.head(), 'L')} /></>
    }
}

/// A path that moves to the first of `points` and applies `command` to the rest.
pub fn path(points: &[Point], command: char) -> String {
    points.iter().enumerate().fold(String::new(), |mut path, (index, point)| {
        let _ = write!(path, "{}{} {}", ['M', command, ' '][index.min(2)], px(point.x), px(point.y));
        path
    })
}

/// Centred text. Few fonts have subscript letters, so those are set as lowered plain ones.
fn words(class: &'static str, text: &str, centre: Point) -> Html {
    let piece = |piece: &str| match piece.char_indices().last() {
        Some((at, subscript @ ('ₛ' | 'ₐ'))) => html! {
            <>{ &piece[..at] }<tspan class="sub">{ if subscript == 'ₛ' { "s" } else { "a" } }</tspan></>
        },
        _ => html! { piece },
    };
    html! {
        <text {class} x={px(centre.x)} y={px(centre.y + 5.0)}>{ for text.split_inclusive(['ₛ', 'ₐ']).map(piece) }</text>
    }
}
