//! The dialog that gives the work on show as a link, or as a snippet for a page of notes.

use std::rc::Rc;

use gloo::utils::window;
use yew::prelude::*;

use super::{app_state::AppState, prelude, qr::QrCode};
use crate::{
    document::{Document, Work, link},
    markup::escape,
    ui::exercises::HandOut,
    ui::parts::{
        clipboard::use_clipboard,
        controls::{Icon, choice, icon_button, toggle},
        dialog::Dialog,
        props::Shared,
    },
};

/// The ways to reach the work on show, at its step.
#[derive(PartialEq)]
pub struct Links {
    page: String,
    fragment: String,
    title: String,
    is_sheet: bool,
    /// For a QR code.
    pub short: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Link,
    Presentation,
    Widget,
    Frame,
}

impl Links {
    pub fn of(app: &AppState) -> Self {
        Self::to(app.current().document(), app)
    }

    /// `document` is the work on show, or a copy of it.
    fn to(mut document: Document, app: &AppState) -> Self {
        let place = app.current().state.place();
        // A teacher who has tried a sheet must not hand out the answers with it.
        if let Work::Exercises(sheet) = &mut document.work {
            *sheet = sheet.unanswered();
        }
        let here = window().location().href().expect("a page may read its own address");
        let is_sheet = matches!(document.work, Work::Exercises(_));
        let page = here.split('#').next().unwrap_or_default().to_owned();
        let fragment = |document: &_| app.view.route() + &link::write(&prelude::write(document), &place);
        let title = if document.about.title.is_empty() { "Logical Piano".into() } else { document.about.title.clone() };
        Self {
            fragment: fragment(&document),
            short: page.clone() + &fragment(&link::slimmed(document)),
            page,
            title,
            is_sheet,
        }
    }

    /// The folder that the site is served from. The single file has none.
    fn site(&self) -> Option<&str> {
        let (folder, file) = self.page.split('?').next()?.rsplit_once('/')?;
        (folder.starts_with("http") && matches!(file, "" | "index.html")).then_some(folder)
    }

    fn written(&self, form: Form, readonly: bool) -> Option<String> {
        let (attribute, query) = if readonly { (" readonly", "?readonly") } else { ("", "") };
        let Self { page, fragment, title, .. } = self;
        Some(match form {
            Form::Link => format!("{page}{fragment}"),
            Form::Presentation => format!("{page}{}", fragment.replacen('?', "?present=1&", 1)),
            Form::Widget => format!(
                "<script type=\"module\" src=\"{}/logical-piano.js\"></script>\n<logical-piano{attribute} \
                 link=\"{}\"></logical-piano>",
                escape(self.site()?),
                escape(fragment)
            ),
            Form::Frame => format!(
                "<iframe title=\"{}\" width=\"100%\" height=\"760\" style=\"border: 0\" \
                 src=\"{}/embed.html{query}{}\"></iframe>",
                escape(title),
                escape(self.site()?),
                escape(fragment)
            ),
        })
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub app: Shared<AppState>,
}

#[component]
pub fn ShareButton(Props { app: Shared(app) }: &Props) -> Html {
    let shared = use_state(|| None::<Rc<AppState>>);
    let show = shared.setter();
    let hide = shared.setter();
    let app = app.clone();
    html! {
        <>
            { icon_button(Icon::Share, "Share", true, (move |_| show.set(Some(app.clone()))).into()) }
            if let Some(app) = (*shared).clone() {
                <Dialog title="Share" aside="The link holds the work itself" on_close={move |()| hide.set(None)}
                    content={move |_| html! { <Content app={Shared(app.clone())} /> }} />
            }
        </>
    }
}

/// A teacher's sheet is shared as one of two copies.
#[component]
fn Content(Props { app: Shared(app) }: &Props) -> Html {
    let document = Rc::new(app.current().document());
    let app = app.clone();
    let links = Callback::from(move |document: Rc<Document>| {
        html! { <Sharing links={Rc::new(Links::to((*document).clone(), &app))} /> }
    });
    match &document.work {
        Work::Exercises(sheet) if prelude::IS_WHOLE && !sheet.is_assessed() => {
            html! { <HandOut about={document.about.clone()} sheet={sheet.clone()} {links} /> }
        }
        _ => links.emit(document),
    }
}

#[derive(PartialEq, Properties)]
struct SharingProps {
    links: Rc<Links>,
}

#[component]
fn Sharing(SharingProps { links }: &SharingProps) -> Html {
    let form = use_state(|| Form::Link);
    let readonly = use_state(|| false);
    let (copy, report) = use_clipboard((*form, *readonly));
    let choose = form.setter();
    let forms =
        [(Form::Link, "Link"), (Form::Presentation, "Projector"), (Form::Widget, "Widget"), (Form::Frame, "Iframe")];
    let is_link = matches!(*form, Form::Link | Form::Presentation);
    let noun = if is_link { "link" } else { "snippet" };
    let advice = match *form {
        Form::Link if links.is_sheet => "It opens at the first exercise, with no answer filled in.",
        Form::Link => "It opens at this step.",
        Form::Presentation => "It opens ready to present, for a slide or a lesson plan.",
        Form::Widget => "Paste it into the HTML of your notes. One script tag serves every widget on a page.",
        Form::Frame => "For a course system that strips scripts.",
    };
    html! {
        <div class="sharing">
            { choice("Form", &forms, *form, &Callback::from(move |form| choose.set(form))) }
            if let Some(text) = links.written(*form, *readonly) {
                if is_link {
                    <input readonly=true aria-label="Link" value={text.clone()} />
                } else {
                    <textarea readonly=true rows="5" aria-label="Snippet" value={text.clone()} />
                }
                <div class="buttons copying">
                    <button type="button" class="primary"
                        onclick={copy.reform(move |_| (text.clone(), "Copied.".to_owned()))}>
                        { format!("Copy the {noun}") }
                    </button>
                    if !is_link && !links.is_sheet {
                        { toggle("Read-only", *readonly, (move |_| readonly.set(!*readonly)).into()) }
                    }
                    <span class="aside">{ advice }</span>
                    { report }
                </div>
            } else {
                <p class="note">
                    { "A snippet loads the site from a web host, and this is the single file. Share from a hosted \
                       copy." }
                </p>
            }
            if *form == Form::Link { <QrCode link={links.short.clone()} /> }
        </div>
    }
}
