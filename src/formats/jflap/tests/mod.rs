mod eight;
mod exports;
mod inputs;
mod seven;
