//! Against the Zephyr driver, github.com/molnarkares/zephyr_pcf8576: what it gets right is the same
//! here, and what it gets wrong is not.

mod faults;
mod overlays;
