//! What a view tells the shell about each action.

/// What an action did to the document, which decides what Undo takes back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    None,
    /// One step of undo.
    Edit,
    /// Part of the edit before it.
    Amend,
    /// Typing in a field. The number tells it from the view's other fields. A run of it is one step of undo.
    Typing(Role, u8),
    /// An edit after which the work is no longer the example that it began as.
    Rewrite,
}

/// What a text field is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It defines the work: premises, a machine, a program. After typing there, an example's title no longer applies.
    Definition,
    /// The work is run on it.
    Input,
    Other,
}
