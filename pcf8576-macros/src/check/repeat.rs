//! What is there twice.

use std::{
    collections::{HashMap, hash_map::Entry},
    hash::Hash,
};

use crate::{
    diagnostic::{Diagnostics, Error},
    site::Site,
};

/// Each item whose key came before, as the key, the first item with it, and this one.
pub fn repeats<K: Clone + Eq + Hash, T: Copy>(
    items: impl IntoIterator<Item = (K, T)>,
) -> impl Iterator<Item = (K, T, T)> {
    let mut seen = HashMap::new();
    items.into_iter().filter_map(move |(key, item)| match seen.entry(key.clone()) {
        Entry::Occupied(first) => Some((key, *first.get(), item)),
        Entry::Vacant(place) => {
            place.insert(item);
            None
        }
    })
}

/// Reports a member that an element lists twice. `kind` and `name` are the element's.
pub fn twice(
    member: &str,
    kind: &str,
    name: &str,
    first: Site,
    second: Site,
    diagnostics: &mut Diagnostics,
) {
    let error = Error::new(second, format!("`{member}` is in {kind} `{name}` twice"));
    diagnostics.collide(
        error.help("remove one, or name what was meant"),
        first,
        "it is first named here",
    );
}
