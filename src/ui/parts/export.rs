//! The menu that downloads a diagram.

use std::rc::Rc;

use gloo::{
    file::{Blob, ObjectUrl},
    utils::document,
};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

use super::{
    controls::{Icon, icon_button, menu},
    download::{download, download_from},
};
use crate::diagram::{Drawing, Graph, export};

/// No browser refuses a canvas of this many pixels a side.
const WIDEST_CANVAS: f64 = 4_096.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    pub graph: Rc<Graph>,
    pub drawing: Rc<Drawing>,
    /// In place of the DOT of just the picture.
    #[prop_or_default]
    pub dot: Option<Callback<(), String>>,
}

/// As a data URL, at three times the size.
async fn png(svg: &str) -> Option<String> {
    let source = ObjectUrl::from(Blob::new_with_options(svg, Some("image/svg+xml")));
    let image = HtmlImageElement::new().ok()?;
    image.set_src(&source);
    JsFuture::from(image.decode()).await.ok()?;
    let [width, height] = [image.width(), image.height()].map(f64::from);
    let canvas = document().create_element("canvas").ok()?.unchecked_into::<HtmlCanvasElement>();
    let scale = (WIDEST_CANVAS / width.max(height)).min(3.0);
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width * scale, height * scale).ok()?;
    canvas.to_data_url().ok()
}

#[component]
pub fn ExportMenu(Props { title, graph, drawing, dot }: &Props) -> Html {
    let remark = use_state(|| None::<String>);
    let title = title.clone();
    let graph = graph.clone();
    let drawing = drawing.clone();
    let dot = dot.clone();
    let tell = remark.setter();
    let dismiss = remark.setter();
    let choose = Callback::from(move |format| match format {
        1 => download(&title, "svg", &export::svg(&graph, &drawing)),
        2 => {
            let svg = export::svg(&graph, &drawing);
            let title = title.clone();
            let tell = tell.clone();
            spawn_local(async move {
                match png(&svg).await {
                    Some(url) => download_from(&title, "png", &url),
                    None => tell.set(Some("This browser would not make a PNG. Try SVG.".into())),
                }
            });
        }
        3 => {
            let (file, remark) = export::tikz(&graph, &drawing);
            download(&title, "tex", &file);
            tell.set(remark);
        }
        4 => download(&title, "dot", &dot.as_ref().map_or_else(|| export::dot(&graph, ""), |dot| dot.emit(()))),
        _ => {}
    });
    html! {
        <span class="export" title="Export the diagram">
            { menu("Export the diagram", ["↓", "SVG", "PNG", "TikZ", "DOT"].map(String::from), 0, choose) }
            if let Some(remark) = &*remark {
                <span class="remark" role="status">
                    { remark }{ icon_button(Icon::Close, "Dismiss", true, (move |_| dismiss.set(None)).into()) }
                </span>
            }
        </span>
    }
}
