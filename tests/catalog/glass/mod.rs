//! Each glass, with every pin wired to the S pin of its number unless its file says otherwise.

mod fh1138p;
mod gdc03849;
mod gdc0689;
mod gh08172t;
mod s3x1c50tr;
mod s401c39tr;
mod s401m16kr;
mod sblcda4;
mod vim878;
mod wild_a2;
