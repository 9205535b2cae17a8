//! Diagrams that Graphviz lays out, off the main thread.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    diagram::Diagram,
    job::{Request, Status, use_worker},
    state_table::columns,
};
use crate::{
    diagram::{Drawing, Graph, Layout, Marks, draw, graphviz},
    ui::Shared,
};

/// Graphviz's layout of `graph`, once it is ready. If Graphviz fails, a plain grid.
#[hook]
pub fn use_layout(graph: Option<Rc<Graph>>) -> Option<Rc<Layout>> {
    let request =
        use_memo(graph.clone(), |graph| graph.as_ref().map(|graph| Request::new("layout", graphviz::request(graph))));
    let status = use_worker((*request).clone());
    let layout = use_memo((Shared(status), graph), |(Shared(status), graph)| {
        let (Status::Done(reply), Some(graph)) = (&**status, graph) else { return None };
        Some(Rc::new(
            reply
                .clone()
                .and_then(|reply| graphviz::layout(graph, &reply.text))
                .unwrap_or_else(|_| Layout::grid(graph.nodes.len())),
        ))
    });
    (*layout).clone()
}

/// The drawing of `graph` in `layout`, or in Graphviz's if there is none.
#[hook]
pub fn use_drawing(graph: Rc<Graph>, layout: Option<Rc<Layout>>) -> Option<Rc<Drawing>> {
    let automatic = use_layout(layout.is_none().then(|| graph.clone()));
    let drawing = use_memo((graph, layout.or(automatic)), |(graph, layout)| {
        layout.as_ref().map(|layout| Rc::new(draw(graph, layout)))
    });
    (*drawing).clone()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub graph: Rc<Graph>,
    #[prop_or_default]
    pub layout: Option<Rc<Layout>>,
    pub marks: Marks,
    /// Under the diagram.
    #[prop_or_default]
    pub children: Html,
}

/// A titled diagram, to stand beside others.
#[component]
pub fn Pane(Props { title, graph, layout, marks, children }: &Props) -> Html {
    let drawing = use_drawing(graph.clone(), layout.clone());
    let width = drawing.as_ref().map(|drawing| drawing.bounds.size().x);
    let marks = marks.clone();
    let columns = (*use_memo(graph.clone(), |graph| columns(graph))).clone();
    let picture = |drawing| html! { <><Diagram {title} {graph} {drawing} {marks} {columns} />{ children.clone() }</> };
    pane(title, width, drawing.map(picture))
}

/// Panes share a row while each can have a readable part of its `width`. `picture` is `None` until it is laid out.
pub fn pane(title: &AttrValue, width: Option<f64>, picture: Option<Html>) -> Html {
    html! {
        <figure class="pane" aria-label={title} style={width.map(|width| format!("--span: {width:.0}"))}>
            <figcaption>{ title }</figcaption>
            { picture.unwrap_or_else(|| html! { <p class="waiting">{ "Arranging…" }</p> }) }
        </figure>
    }
}
