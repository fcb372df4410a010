//! The simulated chips against real traffic, and the drivers of the other controllers against them.

mod real;
