//! The parts of the page, one component a file.

mod answer_card;
mod app;
mod as_read;
mod banners;
mod calculator_page;
mod cell_input;
mod check_dialog;
mod column_menus;
mod data_card;
mod error_table;
mod file_button;
mod footer;
mod formula_box;
mod handles;
mod header;
mod learn_page;
mod listing_card;
mod method_card;
mod model_switch;
mod models_card;
mod month_grid;
mod my_work;
mod own_values;
mod plot_card;
mod report_page;
mod stations_page;
mod study_card;
mod table_box;
mod table_exports;
mod uses_panel;
mod working_date;

pub use app::{App, AppProps};
