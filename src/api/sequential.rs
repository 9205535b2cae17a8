//! `sequential`, and the worker's run over a file.

use js_sys::{Array, Date, Int32Array, Uint8Array};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::arguments::{answer, argument};
use crate::json::to_json;
use crate::{
    Error, ErrorKind, Result, limits,
    sequential::{Items, Machine, Mapping, Output, design::Design, file::Summary, machine::fault},
};

#[derive(Deserialize)]
struct Given {
    f: f64,
    table: Vec<Vec<Vec<f64>>>,
    classes: Option<Classes>,
    ijrd: Option<Vec<f64>>,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Classes {
    Groups(Vec<String>),
    Bytes(Vec<f64>),
}

fn integers(numbers: &[f64], what: &str) -> Result<Vec<i64>> {
    match numbers.iter().find(|number| number.fract() != 0.0) {
        Some(number) => Err(fault(ErrorKind::Domain, format!("{what} has {number}, which is not a whole number."))),
        None => Ok(numbers.iter().map(|&number| number as i64).collect()),
    }
}

fn machine(Given { table, classes, ijrd, .. }: Given) -> Result<Machine> {
    let cell = |state: usize, class: usize, numbers: &[f64]| {
        let what = format!("the cell for state {state} and class {class}");
        let wrong = |_| fault(ErrorKind::Length, format!("{what} must be a next state and an output code."));
        <[i64; 2]>::try_from(integers(numbers, &what)?).map_err(wrong)
    };
    let row = |(state, row): (usize, &Vec<Vec<f64>>)| {
        row.iter().enumerate().map(|(class, numbers)| cell(state, class, numbers)).collect()
    };
    let table: Vec<Vec<[i64; 2]>> = table.iter().enumerate().map(row).collect::<Result<_>>()?;
    let mapping = match classes {
        Some(Classes::Groups(groups)) => Mapping::Groups(groups),
        Some(Classes::Bytes(classes)) => Mapping::Bytes(integers(&classes, "the mapping")?),
        None => Mapping::None,
    };
    Machine::new(&table, mapping, &integers(&ijrd.unwrap_or_default(), "ijrd")?)
}

fn items(input: JsValue) -> Result<Items> {
    if let Some(bytes) = input.dyn_ref::<Uint8Array>() {
        return limits::SEQUENTIAL_INPUT.check(bytes.length() as usize).map(|()| Items::Bytes(bytes.to_vec()));
    }
    if let Some(text) = input.dyn_ref::<js_sys::JsString>() {
        return limits::SEQUENTIAL_INPUT.check(text.length() as usize).map(|()| Items::Text(text.into()));
    }
    integers(&argument::<Vec<f64>>(input, "input", "a string, a Uint8Array or an array of numbers")?, "the input")
        .map(Items::Classes)
}

fn value(items: Items) -> Result<JsValue> {
    match items {
        Items::Text(text) => Ok(text.into()),
        Items::Bytes(bytes) => Ok(Uint8Array::from(&bytes[..]).into()),
        Items::Classes(classes) => answer(&classes),
    }
}

#[wasm_bindgen]
pub fn sequential(given: JsValue, input: JsValue) -> Result<JsValue> {
    let shape = "an object such as { f: 0, table: [[[0, 0], [1, 1]], [[0, 3], [1, 0]]], classes: [\" \"] }";
    let given: Given =
        argument(given, "machine", shape).map_err(|error| fault(ErrorKind::Domain, format!("{error}")))?;
    let f = integers(&[given.f], "f")?[0];
    let machine = machine(given)?;
    let input = items(input)?;
    match machine.run(f, &input)? {
        Output::Words(words) => words.into_iter().map(value).collect::<Result<Array>>().map(Into::into),
        Output::Joined(all) => value(all),
        Output::Rows { numbers, .. } if matches!(input, Items::Bytes(_)) => Ok(Int32Array::from(&numbers[..]).into()),
        Output::Rows { width: 1, numbers } => answer(&numbers),
        Output::Rows { width, numbers } => answer(&numbers.chunks(width).collect::<Vec<_>>()),
    }
}

/// Gives the JSON of a `Result<Summary>`, and then any bytes to download.
#[wasm_bindgen(js_name = runFile)]
pub fn run_file(design: &str, file: Vec<u8>) -> Array {
    let file = Items::Bytes(file);
    let mut download = JsValue::UNDEFINED;
    let design = serde_json::from_str::<Design>(design).map_err(|error| Error::invalid(error.to_string()));
    let summary = design.and_then(|design| {
        let machine = design.machine()?;
        let start = Date::now();
        let summary = machine.summary(&file)?;
        let milliseconds = Date::now() - start;
        let rendered = machine.render(design.f, &file).map(|bytes| download = Uint8Array::from(&bytes[..]).into());
        Ok(Summary { milliseconds, refusal: rendered.err().map(|error| error.to_string()), ..summary })
    });
    Array::of2(&to_json(&summary).into(), &download)
}
