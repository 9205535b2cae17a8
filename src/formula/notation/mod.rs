//! The four ways to write a formula.

mod definitions;
mod dimacs;
pub mod infix;
mod kind;
pub mod polish;

pub use self::kind::Notation;
use self::{definitions::Definitions, infix::Style};
use super::tree::Formula;
use crate::{
    Result, limits,
    warning::{Warning, messages},
};

impl Notation {
    pub(crate) fn is_dimacs(text: &str) -> bool {
        dimacs::is_dimacs(text)
    }

    /// The notation that `text` looks like. A formula that is well-formed in both Polish dialects is Łukasiewicz's.
    pub(crate) fn detect(text: &str) -> Self {
        let body = Definitions::read(text).map_or(text, |definitions| &text[definitions.end..]).trim();
        let reads = |notation: Self| notation.read(text).is_ok();
        // `Kpq` would also be a name, and `AvB` has a capital where no Polish formula ends.
        let polish = body.len() > 1
            && body.starts_with(|c: char| c.is_ascii_uppercase())
            && body.chars().all(|c| c.is_ascii_alphanumeric() || c.is_whitespace());
        match () {
            () if dimacs::is_dimacs(text) => Self::Dimacs,
            () if body.starts_with('*') => Self::Burks,
            () if polish && reads(Self::Polish) => Self::Polish,
            () if polish && reads(Self::Burks) => Self::Burks,
            () if polish
                && body.starts_with(definitions::RESERVED)
                && body.ends_with(char::is_lowercase)
                && !body.contains(char::is_whitespace) =>
            {
                Self::Polish
            }
            () => Self::Infix,
        }
    }

    /// The notation of a text that was typed where `self` had been chosen. It is the one that `detect` finds, unless
    /// the text makes as much sense in `self`.
    pub(crate) fn or_detected(self, text: &str) -> Self {
        let detected = Self::detect(text);
        if detected == self || text.trim().is_empty() {
            return self;
        }
        let reads = || self.read(text).is_ok();
        let stays = match detected.read(text) {
            Ok(_) if self.is_polish() && detected.is_polish() => reads(),
            // Half a Polish formula is one long name.
            Ok((formula, _)) if detected == Self::Infix && formula.len() == 1 => {
                reads() || self.is_polish() && text.trim_start().starts_with(definitions::RESERVED)
            }
            Ok(_) => false,
            Err(_) if detected == Self::Infix => reads() || text.chars().all(|c| c.is_ascii_alphanumeric()),
            Err(_) => reads() || self.is_polish() && detected == Self::Polish,
        };
        if stays { self } else { detected }
    }

    pub(crate) fn is_polish(self) -> bool {
        matches!(self, Self::Burks | Self::Polish)
    }

    /// The formula, with the sentence of each warning.
    pub(crate) fn read(self, text: &str) -> Result<(Formula, Vec<String>)> {
        let (formula, warnings) = self.read_with_fixes(text)?;
        Ok((formula, messages(warnings)))
    }

    pub(crate) fn read_with_fixes(self, text: &str) -> Result<(Formula, Vec<Warning>)> {
        limits::INPUT_BYTES.check(text.len())?;
        match self {
            Self::Dimacs => {
                let (formula, warnings) = dimacs::read(text)?;
                Ok((formula, warnings.into_iter().map(Warning::new).collect()))
            }
            Self::Infix => {
                let (formula, mut warnings) = infix::read(text, &Definitions::read(text)?)?;
                // A button that would change nothing is not offered.
                warnings.iter_mut().for_each(|warning| _ = warning.fix.take_if(|fix| fix.text == text));
                Ok((formula, warnings))
            }
            Self::Burks | Self::Polish => Ok((polish::read(text, &Definitions::read(text)?, self)?, Vec::new())),
        }
    }

    /// An equivalent formula in this notation.
    pub(crate) fn write(self, formula: &Formula) -> Result<String> {
        self.write_in(formula, Style::Plain)
    }

    /// The same, with every bracket that its rank depends on.
    pub(crate) fn write_keeping_shape(self, formula: &Formula) -> Result<String> {
        self.write_in(formula, Style::Bracketed)
    }

    fn write_in(self, formula: &Formula, style: Style) -> Result<String> {
        let body = match self {
            Self::Dimacs => return dimacs::write(formula),
            Self::Infix => infix::write(&formula.with_monadic_negation(), usize::MAX, style),
            Self::Polish => polish::write(&formula.with_monadic_negation(), self)?,
            Self::Burks => format!("*{}", polish::write(&formula.with_dyadic_negation(), self)?),
        };
        Ok(definitions::write(formula) + &body)
    }
}
