//! Spares a calculation whose inputs have not changed.

use std::rc::Rc;

/// The last result of a calculation, and what it was made from.
pub struct Memo<K, V>(Option<(K, Rc<V>)>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    pub fn get(&mut self, key: K, make: impl FnOnce(&K) -> V) -> Rc<V> {
        // Dropped first, so that two long records are never held at once.
        let kept = self.0.take().filter(|kept| kept.0 == key).map(|kept| kept.1);
        let value = kept.unwrap_or_else(|| Rc::new(make(&key)));
        self.0 = Some((key, value.clone()));
        value
    }
}

/// One for each station, or each table.
pub struct Memos<K, V>(Vec<Memo<K, V>>);

impl<K, V> Default for Memos<K, V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K, V> Memos<K, V> {
    /// Any beyond `count` are dropped.
    pub fn at(&mut self, index: usize, count: usize) -> &mut Memo<K, V> {
        self.0.resize_with(count, Memo::default);
        &mut self.0[index]
    }
}
