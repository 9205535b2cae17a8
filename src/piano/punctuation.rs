//! Settles, before parsing, which tokens are operators and where each premise ends.

use super::{
    key::{Key, Side},
    lex::{Token, Tokens, keyword},
    notation::Notation,
    terms::{Literal, Terms},
};

/// Makes `tokens` ready to parse, and says whether the text was in the paper's subscripts.
pub fn prepare(text: &str, tokens: &mut Tokens, notation: Notation, terms: &Terms) -> bool {
    for (token, _) in tokens.iter_mut() {
        let Token::Run(run) = *token else { continue };
        let could_be_terms = notation == Notation::Letters
            && run.contains(|c: char| c.is_ascii_uppercase())
            && run.chars().filter_map(Literal::from_char).all(|literal| terms.contains(literal.letter));
        *token = keyword(run).filter(|_| !could_be_terms).unwrap_or(*token);
    }
    // In `A v B`, a logician means "or".
    for at in 2..if terms.to_string().contains('V') { 0 } else { tokens.len() } {
        if let [(Token::Run(_), _), (middle @ Token::Run("v"), _), (Token::Run(_) | Token::Not, _)] =
            &mut tokens[at - 2..=at]
        {
            *middle = Token::Or;
        }
    }
    let subscripted = notation == Notation::Letters && !terms.to_string().contains('S') && has_subscripts(text);
    if subscripted {
        drop_subscripts(tokens);
    }
    *tokens = place_stops(std::mem::take(tokens));
    subscripted
}

/// Whether all of `text` gives each key with its side, as Amblard does: `As Ds +s as ⇒ ca •`.
fn has_subscripts(text: &str) -> bool {
    let mut side = Side::Subject;
    text.split_whitespace().all(|name| match Key::named(name) {
        Some(Key::Letter(own, _) | Key::Or(own)) => own == side,
        Some(key) => {
            side = if key == Key::Copula { Side::Predicate } else { Side::Subject };
            true
        }
        None => false,
    })
}

fn drop_subscripts(tokens: &mut Tokens) {
    tokens.retain(|(token, _)| !matches!(token, Token::Run("s" | "a")));
    for (token, _) in tokens {
        if let Token::Run(run) = token {
            *run = &run[..1];
        }
    }
}

/// Finds the ends of premises that have no full stop: a line's end, or the only "and" between two "is".
fn place_stops(tokens: Tokens) -> Tokens {
    let mut placed: Tokens = Vec::with_capacity(tokens.len());
    // Where each "and" since this sentence's "is" stands; `None` before its "is".
    let mut ands: Option<Vec<usize>> = None;
    let mut tokens = tokens.into_iter().peekable();
    while let Some((mut token, span)) = tokens.next() {
        if token == Token::LineEnd {
            let after_term = matches!(placed.last(), Some((Token::Run(_) | Token::Quoted(_), _)));
            let before_term = matches!(tokens.peek(), Some((Token::Run(_) | Token::Quoted(_) | Token::Not, _)));
            if ands.is_none() || !after_term || !before_term {
                continue;
            }
            token = Token::Stop;
        }
        match (token, &mut ands) {
            (Token::Stop | Token::Ask, _) => ands = None,
            (Token::And, Some(ands)) => ands.push(placed.len()),
            (Token::Is | Token::Equals, _) => {
                if let Some(&[only]) = ands.replace(Vec::new()).as_deref() {
                    placed[only].0 = Token::Stop;
                }
            }
            _ => {}
        }
        placed.push((token, span));
    }
    placed
}
