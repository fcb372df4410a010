//! The devicetree form.

pub mod node;
pub mod role;
pub mod survey;
