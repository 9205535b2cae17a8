//! A class's files, as the worker and the command pass them in one at a time.

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::{
    arguments::{answer, argument, text},
    work::reporter,
};
use crate::{
    Error, Result,
    decode::decode,
    document::ExerciseSheet,
    exercise::{
        Examiner,
        class::{
            command,
            gather::Class,
            unpack::{Unpacker, admit},
        },
    },
    json::to_json,
    limits::Meter,
};

#[wasm_bindgen]
pub struct ClassFiles {
    sheet: ExerciseSheet,
    /// An error once the class is past a limit.
    unpacker: Result<Unpacker>,
}

#[wasm_bindgen]
impl ClassFiles {
    /// Refuses a sheet that cannot mark.
    #[wasm_bindgen(constructor)]
    pub fn new(sheet: &[u8]) -> Result<ClassFiles> {
        let sheet = ExerciseSheet::read(&decode(sheet)?)?;
        if let Some(assessed) = sheet.exercises().find(|exercise| exercise.assessed.is_some()) {
            Examiner::new(assessed.clone())?;
        }
        Ok(Self { sheet, unpacker: Ok(Unpacker::default()) })
    }

    /// Whether a file of this name and size is worth reading.
    #[wasm_bindgen(js_name = canTake)]
    pub fn can_take(name: &str, size: f64) -> bool {
        admit(name, size as usize).is_ok()
    }

    /// `content` is the file's bytes, or why they could not be read, or the size of a file that is not worth reading.
    /// Gives whether there is room for more.
    pub fn add(&mut self, path: &str, content: JsValue) -> bool {
        let bytes = match (content.dyn_ref::<Uint8Array>(), content.as_f64()) {
            (Some(bytes), _) => Ok(bytes.to_vec()),
            (None, Some(size)) => admit(path, size as usize).map(|()| Vec::new()),
            (None, None) => text(content, "cause").and_then(|cause| Err(Error::invalid(cause))),
        };
        if let Ok(Err(error)) = self.unpacker.as_mut().map(|unpacker| unpacker.add(path, bytes)) {
            self.unpacker = Err(error);
        }
        self.unpacker.is_ok()
    }

    /// For the page: the JSON of a `Result<Class>`.
    pub fn gather(self, report: &Function) -> String {
        let report = reporter(report);
        let files = self.unpacker.and_then(Unpacker::finish);
        let class = files.and_then(|files| Class::gather(&self.sheet, &files, false, &Meter::reporting(&report)));
        to_json(&class)
    }

    /// For the command.
    pub fn report(self, format: JsValue) -> Result<JsValue> {
        let layout = argument(format, "format", "csv, json or gradescope")?;
        answer(&command::report(&self.sheet, self.unpacker.and_then(Unpacker::finish), layout)?)
    }
}
