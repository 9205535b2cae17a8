//! The worker's way in.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use crate::{
    limits::{Limit, Meter},
    ui::Job,
};

/// Does a job in a worker, calling `report(count, most, what)` as it goes.
#[wasm_bindgen]
pub fn work(request: &str, report: &Function) -> String {
    let report = |count: usize, limit: Limit| {
        // Progress is a courtesy: the job goes on without it.
        let _ = report.call3(&JsValue::NULL, &(count as f64).into(), &(limit.most as f64).into(), &limit.what.into());
    };
    Job::work(request, &Meter::reporting(&report))
}
