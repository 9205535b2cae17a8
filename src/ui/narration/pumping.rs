//! A pumping game in words. Once it is over, its moves are read back as the lemma's quantifiers.

use crate::{
    diagram::Marks,
    formats::set_builder::{raised, with_powers},
    limits,
    model::Symbol,
    prose::{count, list, quote, shorten},
    pumping::{
        game::{Game, Outcome, Position, Side},
        split::{Lemma, Split},
    },
};

#[derive(Clone, Copy)]
pub struct Telling<'g> {
    pub game: &'g Game,
    pub position: &'g Position,
}

pub struct Ending {
    /// By the student.
    pub is_won: bool,
    pub reason: String,
    /// What the game shows, and what it does not.
    pub moral: String,
}

fn short(word: &[Symbol]) -> String {
    shorten(&with_powers(word), 60)
}

impl Telling<'_> {
    fn class(self) -> &'static str {
        if self.game.lemma == Lemma::Regular { "regular" } else { "context-free" }
    }

    /// Such as `xy²z`.
    fn formula(self, copies: &str) -> String {
        let power = raised(copies);
        let parts = self.game.lemma.parts().iter().enumerate();
        parts.map(|(place, name)| if place % 2 == 1 { format!("{name}{power}") } else { (*name).to_owned() }).collect()
    }

    /// Whether the game bears out that L cannot be pumped, or that it can. One that was lost by a slip bears out neither.
    fn shows_broken(self) -> Option<bool> {
        let Position { outcome, stays, dfa, .. } = self.position;
        match outcome.as_ref()? {
            Outcome::Broken { survivor: None } if dfa.is_none() => Some(true),
            Outcome::Survived { has_better_word: false } if !stays.contains(&false) => Some(false),
            _ => None,
        }
    }

    pub fn title(self) -> String {
        match (self.shows_broken(), self.game.side) {
            (None, Side::Break) => format!("Try to show that L is not {}", self.class()),
            (None, Side::Defend) => "Try to show that L can be pumped".into(),
            (Some(true), _) => "What a proof that L cannot be pumped must show".into(),
            (Some(false), _) => "What a proof that L can be pumped must show".into(),
        }
    }

    /// The place of the student's next move, from 0.
    pub fn turn(self) -> Option<usize> {
        (0..4).find(|&place| self.played(place).is_none()).filter(|_| self.position.outcome.is_none())
    }

    pub fn rule(self, place: usize) -> String {
        let [pumped, window] = self.game.lemma.bounded();
        let split = format!("“s = {}” with “|{pumped}| ≥ 1” and “|{window}| ≤ p”", self.game.lemma.parts().concat());
        let result = quote(self.formula("i"));
        match (place, self.shows_broken()) {
            (0, None) => "Name a length “p”.".into(),
            (1, None) => "Pick a word “s” in L with “|s| ≥ p”.".into(),
            (2, None) => format!("Split it as {split}."),
            (_, None) => format!("Pick “i”, to make {result} leave L."),
            (0, Some(true)) => "For every length “p”,".into(),
            (1, Some(true)) => "there is a word “s” in L with “|s| ≥ p” such that".into(),
            (2, Some(true)) => format!("for every split {split},"),
            (_, Some(true)) => format!("there is an “i” for which {result} is not in L."),
            (0, Some(false)) => "There is a length “p” such that".into(),
            (1, Some(false)) => "for every word “s” in L with “|s| ≥ p”,".into(),
            (2, Some(false)) => format!("there is a split {split} such that"),
            (_, Some(false)) => format!("for every “i”, {result} is in L."),
        }
    }

    pub fn played(self, place: usize) -> Option<String> {
        let Position { moves, word, outcome, .. } = self.position;
        match place {
            0 => moves.length.map(|p| format!("“p = {p}”")),
            1 => word.as_ref().map(|word| format!("“s = {}”", short(word))),
            2 => moves.split.as_ref().map(|split| self.parts(split)),
            _ if matches!(outcome, Some(Outcome::Survived { .. })) && moves.copies.is_none() => {
                Some("It finds no “i” that leaves L.".into())
            }
            _ => moves.copies.map(|copies| format!("“i = {copies}”")),
        }
    }

    pub fn parts(self, split: &Split) -> String {
        let parts = split.parts(self.position.word.as_deref().unwrap_or_default());
        list(self.game.lemma.parts().iter().zip(parts).map(|(name, part)| format!("“{name} = {}”", short(part))), "and")
    }

    /// Such as “xy²z = a⁵b⁴”.
    pub fn pumped(self, copies: usize) -> String {
        let Position { moves, word, .. } = self.position;
        let pumped = moves.split.as_ref().zip(word.as_ref()).map(|(split, word)| split.pump(word, copies));
        format!("“{} = {}”", self.formula(&copies.to_string()), short(&pumped.unwrap_or_default()))
    }

    pub fn question(self, copies: usize) -> String {
        format!("What is {}, and is it in L?", quote(self.formula(&copies.to_string())))
    }

    pub fn ending(self) -> Option<Ending> {
        let Position { moves, stays, outcome, .. } = self.position;
        let is_breaking = self.game.side == Side::Break;
        let p = moves.length?;
        let pumped = self.pumped(moves.copies.unwrap_or(1));
        let survives =
            format!("This split survives every “i” that was tried, from 0 to {}.", stays.len().saturating_sub(1));
        let reason = match (outcome.as_ref()?, stays.iter().position(|stays| !stays)) {
            (Outcome::NoWord, _) => format!(
                "The page finds no word of L with {} or more. A finite language pumps for that reason.",
                count(p, "symbol")
            ),
            (Outcome::Broken { survivor: Some(split) }, _) => {
                format!("{pumped} is not in L. Another split would have survived: {}.", self.parts(split))
            }
            (Outcome::Broken { .. }, _) if is_breaking => {
                format!("{pumped} is not in L. No other split of this word would have survived either.")
            }
            (Outcome::Broken { .. }, _) => {
                format!("{pumped} is not in L. With “p = {p}”, no split of this word survives.")
            }
            (Outcome::Survived { .. }, Some(copies)) => {
                format!("{pumped} is still in L. But “i = {copies}” would have won.")
            }
            (Outcome::Survived { has_better_word: true }, _) => {
                format!("{survives} There is a better word: change yours.")
            }
            (Outcome::Survived { .. }, _) if self.position.dfa.is_some() => survives,
            (Outcome::Survived { .. }, _) if is_breaking => {
                format!("{survives} The page knows of no word that would win.")
            }
            (Outcome::Survived { .. }, _) => format!(
                "{survives} The page tries only some words, of up to {} symbols. Another might beat you.",
                limits::PUMPING_WORD.most
            ),
        };
        let is_broken = matches!(outcome, Some(Outcome::Broken { .. }));
        let class = self.class();
        let moral = match (&self.position.dfa, self.shows_broken()) {
            (Some(dfa), _) => format!(
                "One game is not a proof, but L is regular: with “p = {}” every word has a split that survives.",
                dfa.states.len()
            ),
            (_, Some(true)) => format!(
                "One game is not a proof. To show that L is not {class}, you would need such a word for every “p”, however large."
            ),
            (_, Some(false)) => {
                format!("One game is not a proof. And even if L can be pumped, it need not be {class}.")
            }
            (_, None) => "One game is not a proof, either way.".into(),
        };
        Some(Ending { is_won: is_broken == is_breaking, reason, moral })
    }

    pub fn first_loop(self) -> Option<(Marks, String)> {
        let Position { word, dfa, first_loop, .. } = self.position;
        let ((states, part), dfa) = first_loop.as_ref().zip(dfa.as_ref())?;
        let state = states[part.start];
        let marks = Marks::on([state], states[part.start..].windows(2).map(|pair| (pair[0], pair[1])));
        let word = word.as_ref()?;
        let arrival = if part.start == 0 {
            "It starts in".into()
        } else {
            format!("After {} it is in", quote(short(&word[..part.start])))
        };
        let sentence = format!(
            "Its DFA has {}, so in that many symbols it must come back to one. {arrival} {}, and {} leads back there. \
             That loop can be taken any number of times.",
            count(dfa.states.len(), "state"),
            quote(&dfa.states[state].name),
            quote(short(&word[part.clone()]))
        );
        Some((marks, sentence))
    }
}
