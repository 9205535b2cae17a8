//! What the canvas draws: the diagram as a gesture would leave it, and what is selected.

use std::borrow::Cow;

use yew::prelude::*;

use super::handle::CanvasHandle;
use crate::{
    diagram::{Drawing, Graph, Item, Marks, Rect, Stroke, draw, text::note_box},
    model::Edit,
    ui::{
        automata::action::Action,
        parts::{
            diagram::{arrow, path, px, rectangle, shapes, view_box},
            pointer::is_touch,
            size::room,
        },
    },
};

pub fn picture(canvas: &CanvasHandle, marks: &Marks) -> Html {
    let gestures = canvas.gestures.borrow();
    let contents = canvas.contents();
    let analysis = &canvas.state.analysis;
    if analysis.drawing.is_none() {
        return html! { <p class="waiting">{ "Arranging…" }</p> };
    }
    let mut graph = Cow::Borrowed(contents.graph);
    let mut drawing = Cow::Borrowed(contents.drawing);
    match gestures.dragged(&contents) {
        Some(Action::Reshape(reshaping)) => {
            drawing = analysis.reshaped(&reshaping).map_or(drawing, |layout| Cow::Owned(draw(&graph, &layout)));
        }
        Some(Action::Edit(Edit::SetNote(place, note))) => graph.to_mut().notes[place] = note,
        _ => {}
    }
    let camera = gestures.camera(&contents);
    let boxed = gestures.boxed(&contents);
    let caught = boxed.into_iter().flat_map(|area| contents.states_in(area));
    let picked = contents.selection.iter().copied().chain(caught).chain(gestures.source.map(Item::State));
    let loose = gestures.stretched(&contents).and_then(|(from, to)| {
        let outline = drawing.nodes.get(from)?.outline;
        (!outline.grown(12.0).contains(to)).then(|| arrow(&Stroke::straight(outline.rim(to - outline.centre), to)))
    });
    let advice = match is_touch() {
        true => "To add a state, tap State above, and then a spot here.",
        false => "To add a state, double-click here. Or pick the State tool, or press N.",
    };
    html! {
        <>
            <svg class="scene" aria-hidden="true" style={room(Some(contents.size))}
                viewBox={view_box(Rect::around(camera.centre, contents.size * (1.0 / camera.scale)))}>
                <g>{ for picked.filter_map(|item| halo(&graph, &drawing, item)) }</g>
                { shapes(&graph, &drawing, marks) }
                <g class="loose">{ loose }{ boxed.map(|area| rectangle("", area)) }</g>
            </svg>
            if graph.nodes.is_empty() { <p class="waiting">{ advice }</p> }
        </>
    }
}

fn halo(graph: &Graph, drawing: &Drawing, item: Item) -> Option<Html> {
    Some(match item {
        Item::State(state) => {
            let oval = drawing.nodes.get(state)?.outline.grown(4.0);
            html! { <ellipse class="halo" cx={px(oval.centre.x)} cy={px(oval.centre.y)} rx={px(oval.radii.x)} ry={px(oval.radii.y)} /> }
        }
        Item::Edge(ends) => {
            let route = drawing.routes.get(graph.edges.iter().position(|edge| edge.ends() == ends)?)?;
            html! { <path class="halo" d={path(&route.stroke.polyline(), 'L')} /> }
        }
        Item::Note(note) => rectangle("halo", note_box(graph.notes.get(note)?)),
    })
}
