//! Says what the relay machine has just done.

use super::{Contact, Run, STAGES, Signal};
use crate::prose::{count, number, quote};

impl Run {
    /// One sentence on the last of `phases` phases. With `whole_cycle`, on the minor cycle that it ends.
    pub fn explain(&self, phases: usize, whole_cycle: bool) -> String {
        let Some(last) = phases.checked_sub(1) else {
            return "The wiper is at home, before the formula's last character. All the relays are open.".into();
        };
        if last % 2 == 1 && !whole_cycle {
            return "Open phase: the wiper is between contacts, and each A relay follows its B relay.".into();
        }
        let contact = self.set_up.contact_at(last);
        let before = self.relays(last - last % 2);
        let (wired, character) = &self.set_up.contacts[contact];
        let digit = u8::from;
        let value = self.set_up.value(&before, contact).map_or(0, digit);
        let [first, second] = [0, 1].map(|stage| digit(before.register[stage].a));
        let what = match wired {
            Contact::Variable(_) => format!(
                "The counter gives {} the value {value}. The register shifts right and stores it.",
                quote(character)
            ),
            Contact::Constant(_) => {
                format!("This contact is wired straight to {value}. The register shifts right and stores it.")
            }
            Contact::Operator(_) => {
                format!(
                    "The function switch finds that {} is {value}. The register shifts left and stores it.",
                    quote(format!("{character}{first}{second}"))
                )
            }
            Contact::Star => {
                let cycle = number(last / self.set_up.phases_per_major_cycle() + 1);
                format!(
                    "The star ends major cycle {cycle}, whose evaluant is {first}. The counter steps, and the wiper \
                     goes home."
                )
            }
        };
        if whole_cycle { what } else { format!("Contact phase: only B relays move. {what}") }
    }

    /// What the signal of stop number `stop` means.
    pub fn conclude(&self, stop: usize) -> String {
        let stop_on = self.set_up.settings.stop_on;
        let by_hand = self.set_up.variables.len() > STAGES;
        let (value, kind) = if stop_on { ("true", "contradiction") } else { ("false", "tautology") };
        match self.stops[stop].1 {
            signal @ (Signal::One | Signal::Two)
                if self.set_up.rank > STAGES && !self.set_up.settings.detects_excess_rank =>
            {
                format!(
                    "Signal {}, but it proves nothing: the formula has overflowed the register.",
                    signal as usize + 1
                )
            }
            Signal::One => format!("Signal 1: this evaluant is {value}, so the formula is not a {kind}."),
            Signal::Two if stop > 0 => {
                format!("Signal 2: the counter is back at zero, after {} that gave {value}.", count(stop, "evaluant"))
            }
            Signal::Two if by_hand => {
                format!("Signal 2: no evaluant is {value} with the excess variables set so. Try their other settings.")
            }
            Signal::Two => {
                format!("Signal 2: the counter is back at zero and no evaluant was {value}. It is a {kind}.")
            }
            Signal::ExcessRank => {
                format!("Excess rank: a 1 has fallen off the register. The formula needs {} stages.", self.set_up.rank)
            }
        }
    }
}
