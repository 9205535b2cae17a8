//! What the shell asks of a view: a `ViewSpec` that describes it, and a state that implements `ViewState`.

mod change;
mod handover;
mod spec;
mod state;

pub use self::{
    change::{Change, Role},
    handover::Handover,
    spec::{Help, Source, View, ViewSpec, view_for},
    state::{AnyAction, AnyState, ViewProps, ViewState},
};
