//! A workbook to its file, through the program `writer`.

use serde_bytes::ByteBuf;

use super::worker::ask_once;
use crate::export::WorkbookError;
use crate::screen::{Crash, decode};

const OUT_OF_MEMORY: &str = "The workbook is too large for this browser's memory. Your work is intact. Use fewer \
                             stations, or choose monthly means under Method.";

pub async fn write_workbook(encoded: &[u8]) -> Result<ByteBuf, String> {
    let answer = ask_once("writer", encoded).await.map_err(|cause| {
        format!("The part that writes workbooks could not be loaded. {cause} Check the connection and try again.")
    })?;
    match answer {
        Ok(bytes) => decode(&bytes),
        Err(Crash::OutOfMemory) => Err(OUT_OF_MEMORY.to_owned()),
        Err(Crash::Fault(message)) => Err(WorkbookError::Fault { message }.to_string()),
    }
}
