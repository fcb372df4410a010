//! Segment and character LCD drivers.

#![no_std]
