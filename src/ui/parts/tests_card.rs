//! The list of test words.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    context::editing,
    controls::{self, Icon, button, icon_button},
    text_input::TextInput,
};
use crate::{document::Test, formats::test_lines::Reader, limits, model::EmptySign};

/// As many as the page can draw on every edit.
const MOST_TESTS: usize = 200;

/// What a test says should happen.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Expects {
    Verdict,
    Output,
    /// A verdict, and perhaps what is left on the tape. A machine that cannot accept only halts.
    Tape {
        can_accept: bool,
    },
}

pub struct TestsCard<'t> {
    pub tests: &'t Rc<Vec<Test>>,
    /// Empty while the tests run.
    pub passes: &'t [Option<bool>],
    /// The test that a press adds.
    pub current: Test,
    pub expects: Expects,
    pub empty_sign: EmptySign,
    /// Of pasted lines.
    pub reader: Rc<Reader>,
    /// What stands under the test at this place.
    pub note: &'t dyn Fn(usize) -> Html,
    /// Takes all the tests, and whether the change is typing.
    pub on_change: Callback<(Vec<Test>, bool)>,
    pub on_run: Callback<String>,
}

impl TestsCard<'_> {
    /// `panel` stands beside the score.
    pub fn render(&self, panel: Html) -> Html {
        let Self { tests, passes, .. } = *self;
        let passed = passes.iter().filter(|&&passes| passes == Some(true)).count();
        let score = html! {
            if !passes.is_empty() {
                <span class={if passed == tests.len() { "yes" } else { "no" }} role="status">
                    { format!("{passed} of {} pass", tests.len()) }
                </span>
            }
        };
        let current = self.current.clone();
        let append = self.splice(tests.len()..tests.len(), false);
        let reader = self.reader.clone();
        let usual = Test { accept: self.expects != Expects::Tape { can_accept: false }, ..Test::default() };
        let on_lines = append.reform(move |text: String| reader.read(&text, &usual));
        let placeholder = match self.expects {
            Expects::Verdict => "Type or paste lines, as in: ab reject",
            _ => "Type or paste lines, as in: 1011 -> 1100",
        };
        let body = html! {
            <>
                { editing(html! { <Lines {placeholder} {on_lines} /> }) }
                <ul class="tests">{ for (0..tests.len().min(MOST_TESTS)).map(|index| self.row(index)) }</ul>
                <div class="buttons">
                    { button("Add a test", append.reform(move |_| vec![current.clone()])) }
                    if tests.len() > 1 { { button("Remove all", self.on_change.reform(|_| (Vec::new(), false))) } }
                    if tests.len() > MOST_TESTS { <span class="aside">{ "All are run; the first 200 are shown." }</span> }
                    if tests.len() >= limits::TESTS.most { <span class="caution">{ "There is no room for more." }</span> }
                </div>
            </>
        };
        controls::card("checks result panel-results", "Tests", html! { <>{ score }{ panel }</> }, body)
    }

    /// A callback that puts tests in place of those in `range`.
    fn splice(&self, range: std::ops::Range<usize>, typing: bool) -> Callback<Vec<Test>> {
        let tests = self.tests.clone();
        self.on_change.reform(move |mut new: Vec<Test>| {
            new.truncate(limits::TESTS.most.saturating_sub(tests.len()) + range.len());
            ([&tests[..range.start], &new, &tests[range.end..]].concat(), typing)
        })
    }

    fn row(&self, index: usize) -> Html {
        let test = self.tests[index].clone();
        let number = index + 1;
        let (class, result) = match self.passes.get(index) {
            Some(Some(true)) => ("yes", "passes"),
            Some(Some(false)) => ("no", "fails"),
            Some(None) => ("caution", "undecided"),
            None => ("caution", "…"),
        };
        let replace = self.splice(index..number, false);
        let typing = self.splice(index..number, true);
        let flipped = Test { accept: !test.accept, ..test.clone() };
        let same_word = test.clone();
        let same_output = test.clone();
        let word = test.word.clone();
        let reader = self.reader.clone();
        let on_output = typing.reform(move |output| vec![Test { output, ..same_word.clone() }]);
        let on_input = typing.reform(move |word: String| match word.contains('\n') {
            true => reader.read(&word, &Test { output: String::new(), ..same_output.clone() }),
            false => vec![Test { word, ..same_output.clone() }],
        });
        let expected = match (test.accept, self.expects) {
            (true, _) => "accept",
            (false, Expects::Tape { can_accept: false }) => "halt",
            (false, _) => "reject",
        };
        html! {
            <li key={index}>
                <TextInput label={format!("Test {number}")} class="logic" one_line=true value={test.word.clone()}
                    placeholder={self.empty_sign.sign()} {on_input} />
                if self.expects != Expects::Verdict {
                    <TextInput label={format!("Output of test {number}")} class="logic expected" one_line=true
                        value={test.output.clone()} on_input={on_output}
                        placeholder={if self.expects == Expects::Output { self.empty_sign.sign() } else { "any tape" }} />
                }
                if self.expects != Expects::Output {
                    <button type="button" class="expectation" title="Change what is expected"
                        onclick={replace.reform(move |_| vec![flipped.clone()])}>{ expected }</button>
                }
                <button type="button" class={classes!("link", class)} title="Run this word"
                    onclick={self.on_run.reform(move |_| word.clone())}>{ result }</button>
                { icon_button(Icon::Close, format!("Remove test {number}"), true, replace.reform(|_| Vec::new())) }
                { (self.note)(index) }
            </li>
        }
    }
}

#[derive(PartialEq, Properties)]
struct LinesProps {
    placeholder: &'static str,
    on_lines: Callback<String>,
}

/// A field that gives up its text once that has a line end, or is left.
#[component]
fn Lines(&LinesProps { placeholder, ref on_lines }: &LinesProps) -> Html {
    let text = use_state(String::new);
    let take = {
        let text = text.setter();
        let on_lines = on_lines.clone();
        Callback::from(move |typed: String| {
            let is_finished = typed.contains('\n');
            text.set(if is_finished { String::new() } else { typed.clone() });
            if is_finished {
                on_lines.emit(typed);
            }
        })
    };
    let line = format!("{}\n", *text);
    let onfocusout = (!text.is_empty()).then(|| take.reform(move |_| line.clone()));
    html! {
        <div {onfocusout}>
            <TextInput label="New tests" class="new-tests" scratch=true value={(*text).clone()} {placeholder} on_input={take} />
        </div>
    }
}
