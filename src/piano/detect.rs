//! Tells whether a problem is written in letters or in words.

use super::{
    lex::{Token, keyword},
    notation::Notation,
    terms::{Literal, Terms},
    vocabulary::Vocabulary,
};

impl Notation {
    /// Any word is also a string of letters, so this is a vote: each run says which it looks more like.
    pub(super) fn detect<'t>(tokens: impl Iterator<Item = Token<'t>> + Clone, vocabulary: &Vocabulary) -> Self {
        let in_signs = tokens.clone().any(|token| matches!(token, Token::Is | Token::Equals | Token::Or));
        let mut words = 0;
        let mut products = 0;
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
