//! The menu that downloads a diagram, a tree or a table.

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
use crate::{
    Result,
    diagram::{Drawing, Graph, export},
};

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
    let graph = graph.clone();
    let drawing = drawing.clone();
    let dot = dot.clone();
    let write = Callback::from(move |format| {
        Ok(match format {
            FileFormat::Tikz => export::tikz(&graph, &drawing),
            FileFormat::Dot => (dot.as_ref().map_or_else(|| export::dot(&graph, ""), |dot| dot.emit(())), None),
            _ => (export::svg(&graph, &drawing), None),
        })
    });
    let formats: &[FileFormat] = &[FileFormat::Svg, FileFormat::Png, FileFormat::Tikz, FileFormat::Dot];
    html! { <Downloads label="Export the diagram" {title} {formats} {write} /> }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileFormat {
    Svg,
    /// It is made from SVG.
    Png,
    Tikz,
    Dot,
    Csv,
    Markdown,
    Latex,
    Text,
    Jflap,
}

impl FileFormat {
    fn name_and_extension(self) -> (&'static str, &'static str) {
        match self {
            Self::Svg => ("SVG", "svg"),
            Self::Png => ("PNG", "png"),
            Self::Tikz => ("TikZ", "tex"),
            Self::Dot => ("DOT", "dot"),
            Self::Csv => ("CSV", "csv"),
            Self::Markdown => ("Markdown", "md"),
            Self::Latex => ("LaTeX", "tex"),
            Self::Text => ("Plain text", "txt"),
            Self::Jflap => ("JFLAP file", "jff"),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct DownloadsProps {
    pub label: &'static str,
    /// The file is named after it.
    pub title: AttrValue,
    pub formats: &'static [FileFormat],
    /// Gives the file's text, and any remark on it.
    pub write: Callback<FileFormat, Result<(String, Option<String>)>>,
}

#[component]
pub fn Downloads(&DownloadsProps { label, ref title, formats, ref write }: &DownloadsProps) -> Html {
    let remark = use_state(|| None::<String>);
    let title = title.clone();
    let write = write.clone();
    let tell = remark.setter();
    let dismiss = remark.setter();
    let choose = Callback::from(move |place: usize| {
        let Some(&format) = formats[..place].last() else { return };
        match write.emit(format) {
            Err(error) => tell.set(Some(format!("Nothing was saved. {error}"))),
            Ok((svg, _)) if format == FileFormat::Png => {
                let title = title.clone();
                let tell = tell.clone();
                spawn_local(async move {
                    match png(&svg).await {
                        Some(url) => download_from(&title, "png", &url),
                        None => tell.set(Some("This browser would not make a PNG. Try SVG.".into())),
                    }
                });
            }
            Ok((file, remark)) => {
                download(&title, format.name_and_extension().1, &file);
                tell.set(remark);
            }
        }
    });
    let names = ["↓"].into_iter().chain(formats.iter().map(|format| format.name_and_extension().0));
    html! {
        <span class="export" title={label}>
            { menu(label, names.map(String::from), 0, choose) }
            if let Some(remark) = &*remark {
                <span class="remark" role="status">
                    { remark }{ icon_button(Icon::Close, "Dismiss", true, (move |_| dismiss.set(None)).into()) }
                </span>
            }
        </span>
    }
}
