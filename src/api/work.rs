//! The worker's way in.

use js_sys::{Array, Function};
use wasm_bindgen::prelude::*;

use crate::{
    limits::{Limit, Meter},
    ui::Job,
};

/// Calls `report(count, most, what, isTotal)`.
pub(super) fn reporter(report: &Function) -> impl Fn(usize, Limit, bool) {
    |count, Limit { most, what }, is_total| {
        let arguments = Array::of4(&(count as f64).into(), &(most as f64).into(), &what.into(), &is_total.into());
        // Progress is a courtesy: the job goes on without it.
        let _ = report.apply(&JsValue::NULL, &arguments);
    }
}

/// Does a job in a worker, and reports as it goes.
#[wasm_bindgen]
pub fn work(request: &str, report: &Function) -> String {
    Job::work(request, &Meter::reporting(&reporter(report)))
}
