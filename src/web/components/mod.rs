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
mod equation_source;
mod error_table;
mod file_button;
mod footer;
mod formula_box;
mod handles;
mod header;
mod keeping_banners;
mod learn_page;
mod listing_card;
mod method_card;
mod models_card;
mod month_grid;
mod my_work;
mod own_values;
mod plot_card;
mod positions_dialog;
mod report_page;
mod site_fields;
mod station_list;
mod stations_page;
mod study_card;
mod table_box;
mod table_exports;
mod uses_panel;
mod working_date;

pub use app::{App, AppProps};
