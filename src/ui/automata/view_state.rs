//! How the shell drives the workbench: documents, places in links, and handovers.

use super::{
    action::{Action, Field, Look, Panel},
    state::State,
    transforms,
};
use crate::{
    document::{AnswerKind, Work, link::Place},
    exercise::{ANSWER, GIVEN, Play},
    ui::view::{Change, Handover, ViewState},
};

/// A link may name no more constructions than this.
const MOST_CHAINED: usize = 20;

impl ViewState for State {
    type Action = Action;

    fn apply(&mut self, action: Action) -> Change {
        State::apply(self, action)
    }

    fn open(&mut self, work: Work) {
        if let Work::Automata(work) = work {
            self.restore(work);
        }
    }

    fn work(&self) -> Work {
        Work::Automata(self.bench.clone())
    }

    fn on_screen(&self) -> Option<AnswerKind> {
        (self.panel == Some(Panel::Expression)).then_some(AnswerKind::Expression)
    }

    fn place(&self) -> Place {
        let show = self.chain().and_then(|chain| transforms::name_of(self, chain));
        Place { step: if show.is_some() { self.step } else { self.step_of_run() }, show, fair: false }
    }

    fn go_to(&mut self, place: Place) {
        for name in place.show.iter().flat_map(|names| names.split('.')).take(MOST_CHAINED) {
            let Some(look) = transforms::named(self, name) else { break };
            self.apply(Action::Look(look));
        }
        self.apply(Action::Look(Look::Seek(place.step)));
    }

    fn take_handover(&mut self) -> Option<Handover> {
        self.outbox.take()
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Machine(machine) => self.apply(Action::Receive(machine)),
            Handover::Ask(AnswerKind::Expression) => self.apply(Action::Look(Look::Panel(Some(Panel::Expression)))),
            Handover::DropTests => self.apply(Action::SetTests(Vec::new(), false)),
            Handover::Play(Play::WordOn(word, machine)) => {
                // An expression by itself already runs, but a machine beside it would run in its place.
                if !self.analysis.is_of_expression() {
                    self.apply(Action::Keep { machine, beside: false });
                }
                self.receive(Handover::Play(Play::Word(word)))
            }
            Handover::Play(Play::Word(word)) => {
                if self.tab().name == GIVEN
                    && let Some(answer) = self.bench.tabs.iter().position(|tab| tab.name == ANSWER)
                {
                    self.apply(Action::Look(Look::Tab(answer)));
                }
                self.apply(Action::Type(Field::Word, word));
                self.apply(Action::Look(Look::Seek(0)));
                Change::Edit
            }
            _ => Change::None,
        }
    }
}
