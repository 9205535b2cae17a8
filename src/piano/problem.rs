//! Reads a problem's text into the keys that play it.

use super::{
    english::{Particle, misleads, particle},
    key::{Key, Side},
    lex::{self, Token, Tokens, keyword},
    notation::Notation,
    punctuation::prepare,
    terms::Literal,
    vocabulary::Vocabulary,
};
use crate::{Error, Result, error::Span, limits, prose::quote};

/// A text, as the piano will play it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Problem {
    pub notation: Notation,
    pub vocabulary: Vocabulary,
    /// Each key, with the text that it came from.
    pub keys: Vec<(Key, Span)>,
    /// For each finished sentence, how many keys and how many bytes of text there are up to its end.
    /// Empty for a text in the paper's subscripts, which plain letters cannot continue.
    pub sentence_ends: Vec<(usize, usize)>,
    /// Where in `keys` the second half of each identity begins.
    pub converses: Vec<usize>,
    /// What is missing, if the text stops in the middle of a sentence. The keys so far are there to play.
    pub unfinished: Option<Error>,
}

impl Problem {
    /// Reads premises. Names in `vocabulary` keep their letters, but a text in words drops those that it does not use.
    pub fn read(text: &str, notation: Option<Notation>, mut vocabulary: Vocabulary) -> Result<Self> {
        let tokens = tokenize(text)?;
        let notation = notation.unwrap_or_else(|| detect(&tokens, &vocabulary));
        if notation == Notation::Words {
            vocabulary.keep_names(words(&tokens));
        }
        Parser::new(text, tokens, notation, vocabulary).read()
    }

    /// Reads a conclusion about a problem that has `vocabulary`. Where terms have names, their letters serve too.
    pub fn read_conclusion(text: &str, notation: Option<Notation>, vocabulary: Vocabulary) -> Result<Self> {
        let tokens = tokenize(text)?;
        let is_term = |c| Literal::from_char(c).is_some_and(|literal| vocabulary.terms.contains(literal.letter));
        let notation = notation.unwrap_or_else(|| match () {
            () if words(&tokens).any(|word| vocabulary.letter_named(word).is_some()) => Notation::Words,
            () if words(&tokens).all(|word| word.chars().all(|c| is_term(c) && !vocabulary.used.is_empty())) => {
                Notation::Letters
            }
            () => detect(&tokens, &vocabulary),
        });
        let mut parser = Parser::new(text, tokens, notation, vocabulary);
        parser.uninvert();
        let problem = parser.read()?.finished()?;
        if !problem.keys().any(|key| key == Key::Copula) {
            return Err(Error::syntax("Expected a conclusion, such as “A is C”.").at(text, text.len()..text.len()));
        }
        Ok(problem)
    }

    /// Refuses a text that stops in the middle of a sentence.
    pub fn finished(self) -> Result<Self> {
        self.unfinished.clone().map_or(Ok(self), Err)
    }

    pub fn keys(&self) -> impl Iterator<Item = Key> {
        self.keys.iter().map(|(key, _)| *key)
    }
}

fn tokenize(text: &str) -> Result<Tokens<'_>> {
    limits::INPUT_BYTES.check(text.len())?;
    lex::tokens(text)
}

fn detect(tokens: &Tokens, vocabulary: &Vocabulary) -> Notation {
    Notation::detect(tokens.iter().map(|(token, _)| *token), vocabulary)
}

/// The notation that `text` looks like, judged up to the first character that is no token.
pub fn apparent_notation(text: &str, vocabulary: &Vocabulary) -> Notation {
    let tokens = tokenize(text).or_else(|error| tokenize(&text[..error.span().map_or(0, |span| span.start)]));
    // Whoever reads the text reports its fault.
    tokens.map_or(Notation::Letters, |tokens| detect(&tokens, vocabulary))
}

fn words<'t>(tokens: &Tokens<'t>) -> impl Iterator<Item = &'t str> {
    tokens.iter().filter_map(|(token, _)| match token {
        Token::Run(word) if keyword(word).is_none() => Some(*word),
        Token::Quoted(word) => Some(*word),
        _ => None,
    })
}

struct Parser<'t> {
    text: &'t str,
    tokens: Tokens<'t>,
    next: usize,
    subscripted: bool,
    problem: Problem,
}

impl<'t> Parser<'t> {
    fn new(text: &'t str, mut tokens: Tokens<'t>, notation: Notation, vocabulary: Vocabulary) -> Self {
        let subscripted = prepare(text, &mut tokens, notation, &vocabulary.terms);
        let problem = Problem { notation, vocabulary, ..Problem::default() };
        Self { text, tokens, next: 0, subscripted, problem }
    }

    /// “Is Socrates mortal?” asks whether Socrates is mortal.
    fn uninvert(&mut self) {
        let is_term = |(token, _): &(Token, Span)| {
            matches!(token, Token::Quoted(_)) || matches!(token, Token::Run(word) if particle(word).is_none())
        };
        if let Some(subject) = self.tokens.iter().position(is_term).filter(|_| self.peek() == Some(Token::Is)) {
            self.tokens[..=subject].rotate_left(1);
        }
    }

    fn read(mut self) -> Result<Problem> {
        while self.peek().is_some() {
            match self.sentence() {
                Ok(_) if self.subscripted => {}
                Ok(end) => self.problem.sentence_ends.push((self.problem.keys.len(), end)),
                Err(error) if error.span().is_some_and(|span| span.is_empty()) => self.problem.unfinished = Some(error),
                Err(error) => return Err(error),
            }
        }
        Ok(self.problem)
    }

    fn peek(&self) -> Option<Token<'t>> {
        self.tokens.get(self.next).map(|(token, _)| *token)
    }

    /// The next token's span; past the last token, the empty span just after it.
    fn span(&self) -> Span {
        let end = self.tokens.last().map_or(0, |(_, span)| span.end);
        self.tokens.get(self.next).map_or(end..end, |(_, span)| span.clone())
    }

    fn take(&mut self, token: Token) -> Option<Span> {
        let span = (self.peek() == Some(token)).then(|| self.span())?;
        self.next += 1;
        Some(span)
    }

    fn press(&mut self, key: Key, span: Span) {
        self.problem.keys.push((key, span));
    }

    fn fault(&self, message: impl Into<String>) -> Error {
        Error::syntax(message).at(self.text, self.span())
    }

    fn expected(&self, what: &str) -> Error {
        match self.peek() {
            Some(_) => self.fault(format!("Expected {what}, but found {}.", quote(&self.text[self.span()]))),
            None => self.fault(format!("Expected {what} next.")),
        }
    }

    /// What the next word does, if it is a particle before a term.
    fn particle(&self) -> Option<Particle> {
        match self.tokens.get(self.next..self.next + 2)? {
            [(Token::Run(word), _), (Token::Run(_) | Token::Quoted(_) | Token::Not, _)]
                if self.problem.notation == Notation::Words =>
            {
                particle(word)
            }
            _ => None,
        }
    }

    /// Reads a premise or a question, and returns where its text ends.
    fn sentence(&mut self) -> Result<usize> {
        let start = self.problem.keys.len();
        let opening = self.span();
        let denied = self.particle() == Some(Particle::No);
        self.next += usize::from(denied);
        self.sum(Side::Subject)?;
        let copula = self.problem.keys.len();
        let identity = self.peek() == Some(Token::Equals);
        let Some(is) = self.take(Token::Is).or_else(|| self.take(Token::Equals)) else { return self.question(start) };
        self.press(Key::Copula, is.clone());
        self.sum(Side::Predicate)?;
        match &mut self.problem.keys[copula + 1..] {
            _ if !denied => {}
            [(Key::Letter(_, literal), _)] if !identity => *literal = literal.opposite(),
            _ => {
                return Err(
                    Error::syntax("“no” takes one term after “is”. Write this with “not”.").at(self.text, opening)
                );
            }
        }

        let stop = match self.peek() {
            None => self.span(),
            Some(token @ (Token::Stop | Token::Ask)) => self.take(token).expect("it is the next token"),
            Some(Token::Is | Token::Equals) => {
                return Err(self.fault("A premise has one “is”. End the one before with a full stop."));
            }
            Some(_) => return Err(self.expected("a full stop")),
        };
        let end = self.problem.keys.len();
        self.press(Key::FullStop, stop.clone());
        if identity {
            self.problem.converses.push(end + 1);
            self.press_mirrored(copula + 1..end);
            self.press(Key::Copula, is);
            self.press_mirrored(start..copula);
            self.press(Key::FullStop, stop.clone());
        }
        Ok(stop.end)
    }

    fn press_mirrored(&mut self, keys: std::ops::Range<usize>) {
        for index in keys {
            let (key, span) = self.problem.keys[index].clone();
            self.press(key.mirrored(), span);
        }
    }

    /// Ends a sentence that has a subject alone, whose keys begin at `start`.
    fn question(&mut self, start: usize) -> Result<usize> {
        let stop = self.take(Token::Ask).or_else(|| self.take(Token::Stop)).ok_or_else(|| self.expected("“is”"))?;
        if self.problem.keys[start..].iter().any(|(key, _)| matches!(key, Key::Or(_))) {
            let message = "Expected “is”. A question cannot hold “or”: its full stop would strike slips out.";
            return Err(Error::syntax(message).at(self.text, stop));
        }
        self.press(Key::FullStop, stop.clone());
        Ok(stop.end)
    }

    fn sum(&mut self, side: Side) -> Result<()> {
        self.product(side)?;
        while let Some(or) = self.take(Token::Or) {
            self.press(Key::Or(side), or);
            self.product(side)?;
        }
        Ok(())
    }

    fn product(&mut self, side: Side) -> Result<()> {
        loop {
            self.factor(side)?;
            let adjacent = matches!(self.peek(), Some(Token::Run(_) | Token::Quoted(_) | Token::Not));
            if adjacent && self.problem.notation == Notation::Words {
                return Err(self.fault("Two terms in a row. Join them with “and”, or quote a term of several words."));
            }
            if !adjacent && self.take(Token::And).is_none() {
                return Ok(());
            }
        }
    }

    /// Reads a word or a run of letters, with any `not` before it.
    fn factor(&mut self, side: Side) -> Result<()> {
        let start = self.span().start;
        let mut negated = false;
        loop {
            match (self.peek(), self.particle()) {
                (Some(Token::Not), _) | (_, Some(Particle::No)) => negated = !negated,
                (_, Some(Particle::Idle)) => {}
                (_, Some(Particle::Refused(advice))) => return Err(self.fault(advice)),
                _ => break,
            }
            self.next += 1;
        }
        let span = self.span();
        if let (Some(Token::Run(word)), Notation::Words) = (self.peek(), self.problem.notation)
            && let Some(why) = misleads(word)
        {
            return Err(self.fault(format!("{} {why}", quote(word))));
        }
        match (self.peek(), self.problem.notation) {
            (Some(Token::Run(word) | Token::Quoted(word)), Notation::Words) => {
                let letter = self.problem.vocabulary.name(word).map_err(|error| error.at(self.text, span.clone()))?;
                self.press(Key::Letter(side, Literal { letter, negated }), start..span.end);
            }
            (Some(Token::Run(run)), Notation::Letters) if start == span.start => {
                for (offset, c) in run.char_indices() {
                    self.letter(side, c, false, start + offset..start + offset + c.len_utf8())?;
                }
            }
            (Some(Token::Run(run)), Notation::Letters) => match run.parse::<char>() {
                Ok(c) => self.letter(side, c, negated, start..span.end)?,
                Err(_) => return Err(self.fault("“not” takes one letter. The negative of “AB” is “a + b”.")),
            },
            (_, Notation::Letters) => return Err(self.expected("a letter")),
            (_, Notation::Words) => return Err(self.expected("a term")),
        }
        self.next += 1;
        Ok(())
    }

    fn letter(&mut self, side: Side, c: char, negated: bool, span: Span) -> Result<()> {
        let not_a_letter = || Error::syntax(format!("Expected a letter from A to Z, but found {}.", quote(c)));
        let literal = Literal::from_char(c).ok_or_else(|| not_a_letter().at(self.text, span.clone()))?;
        self.problem.vocabulary.admit(literal.letter).map_err(|error| error.at(self.text, span.clone()))?;
        self.press(Key::Letter(side, if negated { literal.opposite() } else { literal }), span);
        Ok(())
    }
}
