//! A list of many short texts in one buffer, which needs no allocation for each of them.

/// Each text comes with a value of type `T`.
pub struct TextList<T> {
    bytes: Vec<u8>,
    /// Where each text ends, and so where the next one starts.
    items: Vec<(usize, T)>,
}

impl<T> Default for TextList<T> {
    fn default() -> Self {
        TextList::new()
    }
}

impl<T> TextList<T> {
    pub const fn new() -> Self {
        TextList {
            bytes: Vec::new(),
            items: Vec::new(),
        }
    }

    #[inline]
    pub fn push(&mut self, text: &[u8], value: T) {
        self.bytes.extend_from_slice(text);
        self.items.push((self.bytes.len(), value));
    }

    pub fn append(&mut self, later: TextList<T>) {
        let distance = self.bytes.len();
        self.bytes.extend_from_slice(&later.bytes);
        let moved = later
            .items
            .into_iter()
            .map(|(end, value)| (end + distance, value));
        self.items.extend(moved);
    }

    pub fn count(&self) -> usize {
        self.items.len()
    }

    /// Returns the length of all the texts together.
    pub fn size(&self) -> usize {
        self.bytes.len()
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> (&[u8], &T) {
        let start = index.checked_sub(1).map_or(0, |last| self.items[last].0);
        let (end, value) = &self.items[index];
        (&self.bytes[start..*end], value)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&[u8], &T)> + Clone {
        (0..self.count()).map(|index| self.get(index))
    }
}
