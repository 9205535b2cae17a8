//! A report's figures, as they stand at one step.

use std::rc::Rc;

use yew::prelude::*;

use super::table::TableFigure;
use crate::{
    diagram::{Drawing, Graph, export},
    ui::{
        Shared,
        narration::grammar::{Branch, Content, Figure, Growing},
        parts::{
            diagram::Diagram,
            export::{Downloads, FileFormat},
            layout::{pane, use_drawing},
            state_table::columns,
            tree,
        },
    },
};

/// A pane has room for its title and its buttons.
const NARROWEST: f64 = 360.0;

pub fn figure(Figure { title, content }: &Figure, now: usize) -> Html {
    let title = AttrValue::from(title.clone());
    match content {
        Content::Table(table) => html! { <TableFigure {title} table={Shared(table.clone())} {now} /> },
        Content::Tree(branches) => growing_tree(&title, branches, now),
        Content::Graph(growing) => html! { <GraphFigure {title} growing={Shared(growing.clone())} {now} /> },
        Content::Text(text) => {
            pane(&title, None, Some(html! { <p class="worksheet scrolls" tabindex="0">{ text }</p> }))
        }
    }
}

fn growing_tree(title: &AttrValue, nodes: &[Branch], now: usize) -> Html {
    if nodes.is_empty() {
        return pane(title, None, Some(html! { <p class="waiting">{ "No part of it is built." }</p> }));
    }
    let branch = |node: &Branch| tree::Branch {
        label: node.label.clone(),
        note: None,
        children: node.children.clone(),
        lit: node.step == now,
    };
    let branches: Vec<tree::Branch> = nodes.iter().map(branch).collect();
    let drawing = Rc::new(tree::lay_out(&branches, 22.0));
    let picture = tree::part_of_tree("Tree", &branches, &drawing, |node| nodes[node].step <= now);
    let width = drawing.bounds.size().x;
    let write = Callback::from(move |format| match format {
        FileFormat::Tikz => Ok(export::tree_tikz(&drawing)),
        _ => Ok((export::tree_svg(&drawing), None)),
    });
    let formats: &[FileFormat] = &[FileFormat::Svg, FileFormat::Png, FileFormat::Tikz];
    let content = html! {
        <>{ picture }<div class="corner"><Downloads label="Export the tree" {title} {formats} {write} /></div></>
    };
    pane(title, Some(width.max(NARROWEST)), Some(content))
}

#[derive(PartialEq, Properties)]
struct GraphProps {
    title: AttrValue,
    growing: Shared<Growing>,
    now: usize,
}

/// The whole is laid out once, so that no state moves when the next appears.
#[component]
fn GraphFigure(GraphProps { title, growing: Shared(growing), now }: &GraphProps) -> Html {
    let whole = use_drawing(growing.graph.clone(), None);
    let picture = whole.as_ref().map(|whole| {
        let nodes = growing.node_steps.partition_point(|step| step <= now);
        let edges = growing.edge_steps.partition_point(|step| step <= now);
        let graph = Rc::new(Graph::new(growing.graph.nodes[..nodes].into(), growing.graph.edges[..edges].into()));
        let drawing = Rc::new(Drawing {
            nodes: whole.nodes[..nodes].into(),
            routes: whole.routes[..edges].into(),
            bounds: whole.bounds,
        });
        let marks = growing.marks.get(now).cloned().unwrap_or_default();
        html! { <Diagram {title} {graph} {drawing} {marks} columns={columns(&growing.graph)} /> }
    });
    pane(title, whole.map(|whole| whole.bounds.size().x.max(NARROWEST)), picture)
}
