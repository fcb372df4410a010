//! A simulated PCF8576.
