use super::*;
use crate::diagram::{Edge, Graph, Layout, Node, draw};

const NAMES: [&str; 6] = ["<b>", "a\"b", "$x_1%", "}", "=1+1", "\\N &lt; 日"];

fn graph() -> Graph {
    let node = |name: &str| Node { name: name.into(), start: name == "}", accepting: name == "<b>", ..Node::default() };
    Graph::new(NAMES.map(node).into(), vec![Edge::new(0, 1, "ε, --")])
}

#[test]
fn names_stay_text_in_svg() {
    let file = svg(&graph(), &draw(&graph(), &Layout::grid(6)));
    let parsed = roxmltree::Document::parse(&file).unwrap();
    let texts: Vec<_> =
        parsed.descendants().filter(|node| node.has_tag_name("text")).filter_map(|node| node.text()).collect();
    assert_eq!(texts, [&["ε, --"][..], &NAMES].concat());
}

#[test]
fn names_stay_text_in_tikz() {
    let (file, remark) = tikz(&graph(), &draw(&graph(), &Layout::grid(6)));
    for name in [
        r"{$<$b$>$}",
        r"{a\texttt{\char34}b}",
        r"{$\${}$x$\_$1\%}",
        r"{$\}$}",
        r"{$\backslash$N \&lt; \ifdefined\Umathcode 日\else[U+65E5]\fi{}}",
        r"{$\varepsilon$, -{}-{}}",
    ] {
        assert!(file.contains(name), "{name} in {file}");
    }
    assert!(remark.unwrap().contains("“日”"));
}
