//! A long list, a page at a time.

use yew::prelude::*;

use super::icon::{Icon, icon_button};
use crate::prose::number;

/// Which of `total` items are on show.
#[derive(Clone, Copy)]
pub struct Page {
    number: usize,
    size: usize,
    total: usize,
}

impl Page {
    /// Page `number` from 0, or the last if there are fewer.
    pub fn new(number: usize, size: usize, total: usize) -> Self {
        Self { number: number.min(total.saturating_sub(1) / size), size, total }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.number * self.size..self.total.min((self.number + 1) * self.size)
    }

    pub fn controls(self, turn: &Callback<usize>) -> Html {
        let at = self.number;
        let last = self.total.saturating_sub(1) / self.size;
        let range = self.range();
        let to = |icon, label, page: usize| icon_button(icon, label, page != at, turn.reform(move |_| page));
        html! {
            if last > 0 {
                <div class="pager">
                    { to(Icon::First, "First page", 0) }
                    { to(Icon::Back, "Previous page", at.saturating_sub(1)) }
                    <span>
                        { format!("{} to {} of {}", number(range.start + 1), number(range.end), number(self.total)) }
                    </span>
                    { to(Icon::Forward, "Next page", last.min(at + 1)) }
                    { to(Icon::Last, "Last page", last) }
                </div>
            }
        }
    }
}
