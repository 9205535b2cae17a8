//! Reads a node's properties and contract, in the syntax of Kind 2, and builds a circuit with a wire for each.

use indexmap::IndexSet;

use super::{
    circuit::Circuit,
    lex::is_name,
    parse::Parser,
    program::{Annotation, Binary, Equation, Node, Program, Role, Term},
};
use crate::{Error, Result, prose::quote, warning::Warning};

/// The node `name`, with its properties and those of all that it calls. A property that cannot be read is an error,
/// but a contract may use much that Boolean Lustre lacks, and then it only gets a warning.
pub fn circuit_with_properties(program: &Program, name: &str) -> Result<(Circuit, Vec<Warning>)> {
    build(program, name, true).or_else(|error| {
        let (circuit, mut warnings) = build(program, name, false)?;
        warnings.push(Warning::new(format!("No contract is checked, since one cannot be used. {error}")));
        Ok((circuit, warnings))
    })
}

fn build(program: &Program, name: &str, with_contracts: bool) -> Result<(Circuit, Vec<Warning>)> {
    program.node(name)?;
    let mut extended = program.clone();
    let mut warnings = Vec::new();
    let mut reached = IndexSet::from([name.to_owned()]);
    let mut done = 0;
    while let Some(next) = reached.get_index(done) {
        // A call of an unknown node is reported, with its place, by the check below.
        if let Some(node) = extended.nodes.get_mut(next) {
            warnings.extend(extend(node, &program.text, with_contracts)?);
            reached.extend(node.calls().map(|(callee, _)| callee.clone()));
        }
        done += 1;
    }
    extended.check()?;
    let circuit = Circuit::new(&extended, name)?;
    let node = &extended.nodes[name];
    if !node.has_properties() && circuit.goals.len() > node.outputs && node.outputs > 0 {
        warnings.push(Warning::new(format!(
            "{} states no property. So its outputs must be true, as well as the properties of the nodes that it calls.",
            quote(name)
        )));
    }
    Ok((circuit, warnings))
}

/// Adds what the annotations of `node` say to its equations.
fn extend(node: &mut Node, text: &str, with_contracts: bool) -> Result<Vec<Warning>> {
    let mut warnings = Vec::new();
    let mut modes = Vec::new();
    for annotation in node.annotations.clone() {
        let (Annotation::Property(span) | Annotation::Contract(span)) = &annotation;
        let is_contract = matches!(annotation, Annotation::Contract(_));
        if is_contract && !with_contracts {
            continue;
        }
        let mut reader = Reader { parser: Parser::within(text, span)?, text, node, modes: &mut modes };
        if is_contract { reader.contract() } else { reader.property() }?;
        if warnings.is_empty() {
            warnings = reader.parser.warnings;
        }
    }
    if let Some(any) = modes.into_iter().reduce(|any, mode| joined(any, Binary::Or, mode)) {
        node.equations.push(Equation { role: Role::Property("some mode applies".into()), ..any });
    }
    Ok(warnings)
}

/// `left` and `right` under `operator`, with the role and the place of `right`.
fn joined(left: Equation, operator: Binary, right: Equation) -> Equation {
    let mut terms = left.terms;
    terms.extend(right.terms);
    terms.push((Term::Binary(operator), right.span.clone()));
    Equation { terms, ..right }
}

struct Reader<'r> {
    parser: Parser<'r>,
    text: &'r str,
    node: &'r mut Node,
    /// When each mode applies.
    modes: &'r mut Vec<Equation>,
}

impl Reader<'_> {
    fn property(&mut self) -> Result<()> {
        self.parser.take(":");
        let mut property = self.claim(Role::Property)?;
        if self.parser.take("provided") {
            property = joined(self.parser.whole_expression(Role::Assertion)?, Binary::Implies, property);
        }
        self.parser.take(";");
        if !self.parser.peek().is_empty() {
            return Err(self.parser.expected("“;” and the end of the property"));
        }
        self.node.equations.push(property);
        Ok(())
    }

    fn contract(&mut self) -> Result<()> {
        while !self.parser.peek().is_empty() {
            self.parser.take("weakly");
            let keyword = self.parser.peek();
            let span = self.parser.span();
            self.parser.take(keyword);
            match keyword {
                "assume" | "require" | "requires" => self.add_claim(Role::Assumption)?,
                "guarantee" | "ensure" | "ensures" => self.add_claim(Role::Property)?,
                "var" => self.variable()?,
                "mode" => self.mode()?,
                _ => {
                    let message =
                        format!("Expected “assume”, “guarantee”, “mode” or “var”, but found {}.", quote(keyword));
                    return Err(Error::syntax(message).at(self.text, span));
                }
            }
            if !self.parser.peek().is_empty() {
                self.parser.expect(";")?;
            }
        }
        Ok(())
    }

    fn add_claim(&mut self, role: fn(String) -> Role) -> Result<()> {
        self.claim(role).map(|claim| self.node.equations.push(claim))
    }

    /// An expression, called by the name in quotes before it or else by its own text.
    fn claim(&mut self, role: fn(String) -> Role) -> Result<Equation> {
        let name = Some(self.parser.peek()).filter(|name| name.starts_with('"') && self.parser.take(name));
        let second = self.parser.peek_second();
        let is_operand =
            is_name(second) && second != "provided" || ["(", "not", "pre", "true", "false"].contains(&second);
        if is_operand && self.parser.peek() == "reachable" {
            let message = "“reachable” is not supported. To find a run that reaches p, verify “not p”.";
            return Err(Error::invalid(message).at(self.text, self.parser.span()));
        }
        if is_operand {
            self.parser.take("invariant");
        }
        let claim = self.parser.whole_expression(Role::Assertion)?;
        let name = name.map_or(&self.text[claim.span.clone()], |name| name.trim_matches('"'));
        Ok(Equation { role: role(name.split_whitespace().collect::<Vec<_>>().join(" ")), ..claim })
    }

    /// `var x: bool = …`
    fn variable(&mut self) -> Result<()> {
        let (name, span) = self.parser.name("a name")?;
        for token in [":", "bool", "="] {
            self.parser.expect(token)?;
        }
        if self.node.variables.insert(name.clone(), span.clone()).is_some() {
            return Err(Error::invalid(format!("{} is declared twice.", quote(name))).at(self.text, span));
        }
        let definition = self.parser.whole_expression(Role::Definition)?;
        self.node.equations.push(Equation { defines: vec![(name, span)], ..definition });
        Ok(())
    }

    /// `mode m (require …; ensure …;)`: whenever all that it requires is true, so is all that it ensures.
    fn mode(&mut self) -> Result<()> {
        let (name, span) = self.parser.name("the mode's name")?;
        self.parser.expect("(")?;
        let terms = vec![(Term::Constant(true), span.clone())];
        let mut applies = Equation { role: Role::Assertion, defines: Vec::new(), terms, span };
        while self.parser.take("require") {
            applies = joined(applies, Binary::And, self.claim(Role::Assumption)?);
            self.parser.expect(";")?;
        }
        let mut ensured: Option<Equation> = None;
        while self.parser.take("ensure") {
            let claim = self.claim(Role::Property)?;
            ensured = Some(match ensured {
                Some(earlier) => joined(earlier, Binary::And, claim),
                None => claim,
            });
            self.parser.expect(";")?;
        }
        if let Some(ensured) = ensured {
            let role = Role::Property(format!("mode {name}"));
            self.node.equations.push(Equation { role, ..joined(applies.clone(), Binary::Implies, ensured) });
        }
        self.modes.push(applies);
        self.parser.expect(")")
    }
}
