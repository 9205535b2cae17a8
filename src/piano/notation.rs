//! The two ways to write a problem, and telling them apart.

use serde::{Deserialize, Serialize};

use super::{
    lex::{Token, keyword},
    terms::{Literal, Terms},
    vocabulary::Vocabulary,
};

/// How a problem is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Notation {
    /// Jevons' own: `AD + aC => cB.` A small letter is the negative of its capital.
    #[default]
    Letters,
    /// `iron and heavy is metal. metal is not wood.`
    Words,
}

impl Notation {
    /// Any word is also a string of letters, so this is a vote: each run says which it looks more like.
    pub(super) fn detect<'t>(tokens: impl Iterator<Item = Token<'t>> + Clone, vocabulary: &Vocabulary) -> Self {
        let in_signs = tokens.clone().any(|token| matches!(token, Token::Is | Token::Equals | Token::Or));
        let (mut words, mut products) = (0, 0);
        for token in tokens {
            match token {
                Token::Quoted(_) => return Self::Words,
                Token::Run(run) if run.len() == 1 || keyword(run).is_some() => {}
                Token::Run(run) if is_product(run, &vocabulary.terms, in_signs) => products += 1,
                Token::Run(run) if words < 20 && vocabulary.letter_named(run).is_some() => return Self::Words,
                Token::Run(_) => words += 1,
                _ => {}
            }
        }
        if words > 0 && words >= products { Self::Words } else { Self::Letters }
    }
}

/// Whether `run` looks more like `aBd` than like a word. `in_signs`: the text writes `=>` or `+`.
fn is_product(run: &str, terms: &Terms, in_signs: bool) -> bool {
    let Some(literals) = run.chars().map(Literal::from_char).collect::<Option<Vec<_>>>() else { return false };
    let capitals = literals.iter().all(|literal| !literal.negated);
    let oddly_cased = !capitals && literals[1..].iter().any(|literal| !literal.negated);
    let ascending = literals.is_sorted_by(|a, b| a.letter < b.letter);
    let letters: std::collections::BTreeSet<_> = literals.iter().map(|literal| literal.letter).collect();
    let repeats = literals.len() > 2 && letters.len() < literals.len();
    let all_terms = literals.iter().all(|literal| terms.contains(literal.letter));
    let early = run.chars().all(|c| c.to_ascii_lowercase() <= 'f');
    let unsayable = !run.chars().any(|c| "aeiouy".contains(c.to_ascii_lowercase()));
    oddly_cased
        || unsayable
        || all_terms && (in_signs || capitals || !repeats && terms.len() <= 6)
        || ascending && (in_signs || capitals || early)
        || literals.len() == 2 && (in_signs || capitals)
}

/// Whether `run` could hardly be anything but a product, like `AB` or `aCd`.
pub fn is_jevons_product(run: &str) -> bool {
    let capitals = run.to_ascii_uppercase();
    run.chars().skip(1).any(|c| c.is_ascii_uppercase())
        && capitals.bytes().all(|letter| (b'A'..=b'F').contains(&letter))
        && capitals.as_bytes().is_sorted_by(|a, b| a < b)
}
