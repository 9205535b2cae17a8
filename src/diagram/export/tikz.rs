//! A LaTeX document of one TikZ picture, with the `automata` library.

use indexmap::IndexSet;

use crate::{
    diagram::{Drawing, Graph, Point, text},
    prose::{list, quote},
};

/// Makes our 15-pixel text about LaTeX's 10 points.
const POINTS_PER_PIXEL: f64 = 0.7;

/// Each character that LaTeX has only in mathematics, and its command there.
const MATHEMATICS: &str = r"<< >> || ε\varepsilon ϵ\epsilon λ\lambda α\alpha β\beta γ\gamma δ\delta σ\sigma Σ\Sigma Γ\Gamma Δ\Delta
    Λ\Lambda ∅\emptyset □\Box ⊢\vdash ⊣\dashv ⊥\bot ¬\neg ∧\wedge ∨\vee ∪\cup →\to ⇒\Rightarrow
    •\bullet ·\cdot ×\times …\ldots ′\prime −-
    ₛ{}_s ₐ{}_a \\backslash ^\hat{} ~\sim {\{ }\} _\_ $\$";

/// Adds to `foreign` whatever plain pdfLaTeX may not have.
fn escape(text: &str, foreign: &mut IndexSet<char>) -> String {
    let one = |c: char| match (c, MATHEMATICS.split_whitespace().find_map(|entry| entry.strip_prefix(c))) {
        (_, Some(command)) => format!("${command}$"),
        ('#' | '%' | '&', _) => format!("\\{c}"),
        ('"', _) => r"\texttt{\char34}".into(),
        // These would join their neighbours in ligatures.
        ('-' | '`' | '\'' | '!' | '?', _) => format!("{c}{{}}"),
        _ if c.is_control() => " ".into(),
        _ => {
            foreign.extend((c > 'ÿ').then_some(c));
            c.into()
        }
    };
    format!("{{{}}}", text.chars().map(one).collect::<String>().replace("$$", "${}$"))
}

/// With a remark if it needs more than pdfLaTeX.
pub fn tikz(graph: &Graph, drawing: &Drawing) -> (String, Option<String>) {
    let at = |point: Point| {
        let point = (point - drawing.bounds.min) * POINTS_PER_PIXEL;
        format!("({:.1}pt,{:.1}pt)", point.x, -point.y)
    };
    let mut lines = Vec::new();
    let mut foreign = IndexSet::new();
    for (index, (node, drawn)) in graph.nodes.iter().zip(&drawing.nodes).enumerate() {
        let centre = drawn.outline.centre;
        let size = drawn.outline.radii * (2.0 * POINTS_PER_PIXEL);
        let start = drawn.start_arrow.as_ref().map(|arrow| match arrow.tip - centre {
            way if way.x.abs() >= way.y.abs() => {
                if way.x < 0.0 {
                    "initial"
                } else {
                    "initial right"
                }
            }
            way => {
                if way.y < 0.0 {
                    "initial above"
                } else {
                    "initial below"
                }
            }
        });
        let wide = (size.x > size.y).then(|| format!("ellipse, minimum width={:.1}pt", size.x));
        let options: Vec<&str> = [Some("state"), start, node.accepting.then_some("accepting"), wide.as_deref()]
            .into_iter()
            .flatten()
            .collect();
        lines.push(format!(
            r"\node[{}] (n{index}) at {} {};",
            options.join(", "),
            at(centre),
            escape(&text::name(&node.title()), &mut foreign)
        ));
        lines.extend(drawn.caption.map(|place| {
            format!(r"\node[font=\small] at {} {};", at(place), escape(&text::caption(&node.caption), &mut foreign))
        }));
    }
    for (edge, route) in graph.edges.iter().zip(&drawing.routes) {
        let curves = route.stroke.points[1..]
            .chunks(3)
            .map(|curve| format!(" .. controls {} and {} .. {}", at(curve[0]), at(curve[1]), at(curve[2])));
        lines.push(format!(
            r"\draw[->] {}{} -- {};",
            at(route.stroke.points[0]),
            curves.collect::<Vec<_>>().concat(),
            at(route.stroke.tip)
        ));
        lines.extend(
            text::placed_label(&edge.label, route.label)
                .map(|(line, place)| format!(r"\node at {} {};", at(place), escape(&line, &mut foreign))),
        );
    }
    let document = [
        r"\documentclass[tikz]{standalone}",
        r"\usepackage{amssymb}",
        r"\usetikzlibrary{automata, shapes.geometric}",
        r"\begin{document}",
        r"\begin{tikzpicture}[>=stealth, initial text=, every state/.style={minimum size=32pt, inner sep=0pt}]",
        &format!("  {}", lines.join("\n  ")),
        r"\end{tikzpicture}",
        "\\end{document}\n",
    ];
    let remark = (!foreign.is_empty())
        .then(|| format!("For {}, use LuaLaTeX and a font that has them.", list(foreign.iter().map(quote), "and")));
    (document.join("\n"), remark)
}
