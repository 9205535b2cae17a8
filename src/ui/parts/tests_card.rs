//! The list of test words.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    controls::{self, Icon, button, icon_button, prose},
    text_input::TextInput,
};
use crate::document::Test;

/// As many as the page can draw on every edit.
const MOST_TESTS: usize = 200;

pub struct TestsCard<'t> {
    pub tests: &'t Rc<Vec<Test>>,
    /// Empty while the tests run.
    pub passes: &'t [Option<bool>],
    /// The test that a press adds.
    pub current: Test,
    /// What is expected is an output, and not a verdict.
    pub writes: bool,
    pub note: &'t dyn Fn(&Test) -> Option<String>,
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
        let add = self.splice(tests.len()..tests.len(), false).reform(move |_| vec![current.clone()]);
        let advice =
            if tests.len() > MOST_TESTS { "All are run; the first 200 are shown." } else { "Paste lines to add many." };
        let body = html! {
            <>
                <ul class="tests">{ for (0..tests.len().min(MOST_TESTS)).map(|index| self.row(index)) }</ul>
                <div class="buttons">
                    { button("Add a test", add) }
                    if tests.len() > 1 { { button("Remove all", self.on_change.reform(|_| (Vec::new(), false))) } }
                    <span class="aside">{ advice }</span>
                </div>
            </>
        };
        controls::card("checks result panel-results", "Tests", html! { <>{ score }{ panel }</> }, body)
    }

    /// A callback that puts tests in place of those in `range`.
    fn splice(&self, range: std::ops::Range<usize>, typing: bool) -> Callback<Vec<Test>> {
        let tests = self.tests.clone();
        self.on_change
            .reform(move |new: Vec<Test>| ([&tests[..range.start], &new, &tests[range.end..]].concat(), typing))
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
        let on_output = typing.reform(move |output| vec![Test { output, ..same_word.clone() }]);
        let on_input = typing.reform(move |text: String| {
            let words = text.strip_suffix('\n').unwrap_or(&text).split('\n');
            words.map(|word| Test { word: word.to_owned(), ..same_output.clone() }).collect()
        });
        html! {
            <li key={index}>
                <TextInput label={format!("Test {number}")} class="logic" one_line=true value={test.word.clone()}
                    placeholder="ε" {on_input} />
                if self.writes {
                    <TextInput label={format!("Output of test {number}")} class="logic expected" one_line=true
                        value={test.output.clone()} placeholder="ε" on_input={on_output} />
                } else {
                    <button type="button" title="Change what is expected"
                        onclick={replace.reform(move |_| vec![flipped.clone()])}>
                        { if test.accept { "accept" } else { "reject" } }
                    </button>
                }
                <button type="button" class={classes!("link", class)} title="Run this word"
                    onclick={self.on_run.reform(move |_| word.clone())}>{ result }</button>
                { icon_button(Icon::Close, format!("Remove test {number}"), true, replace.reform(|_| Vec::new())) }
                if let Some(note) = (self.note)(&test) { <p class="note caution">{ prose(&note) }</p> }
            </li>
        }
    }
}
