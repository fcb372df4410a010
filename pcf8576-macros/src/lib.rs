//! The `lcd_layout!` macro.
