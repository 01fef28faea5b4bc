//! Long tables, a page at a time.

/// How many pages a long table has, and the rows of the one nearest that `wanted`.
pub fn paged(rows: usize, wanted: usize, size: usize) -> (usize, std::ops::Range<usize>) {
    let pages = rows.div_ceil(size).max(1);
    let page = wanted.min(pages - 1);
    (pages, page * size..rows.min((page + 1) * size))
}

/// From a table's length to the rows wanted of it.
pub type RowChoice<'a> = &'a mut dyn FnMut(usize) -> std::ops::Range<usize>;
