//! A diagram as a file that stands alone. In each format, whatever the user wrote stays text.

mod dot;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;
mod tree;

pub use self::{
    dot::dot,
    svg::svg,
    tikz::tikz,
    tree::{tree_svg, tree_tikz},
};
