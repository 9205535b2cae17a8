//! The four ways to write a formula.

mod definitions;
mod dimacs;
pub mod infix;
mod infix_signs;
mod kind;
mod name_warnings;
pub mod polish;

pub use self::kind::Notation;
use self::{definitions::Definitions, infix::Style};
use super::tree::Formula;
use crate::{Result, limits};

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

    /// The formula, with any warnings.
    pub(crate) fn read(self, text: &str) -> Result<(Formula, Vec<String>)> {
        limits::INPUT_BYTES.check(text.len())?;
        match self {
            Self::Dimacs => dimacs::read(text),
            Self::Infix => infix::read(text, &Definitions::read(text)?),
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
