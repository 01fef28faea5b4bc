//! Writes a workbook as an `.xlsx` file.

mod cells;
mod file;
mod headings;
