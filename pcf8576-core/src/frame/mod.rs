//! A frame's bytes, where the glass half and the controller half meet.

pub mod bit;
