// The five-state busy beaver on the general engine, beside a loop that can run nothing but a table on one flat tape.
import { product, race } from "./measure.js";

const table = "1RB 1LC 1RC 1RB 1RD 0LE 1LA 1LD 1RZ 0LA".split(" ");

function plain() {
  const [puts, moves, nexts] = [
    table.map((entry) => Number(entry[0])),
    table.map((entry) => (entry[1] === "R" ? 1 : -1)),
    table.map((entry) => entry.charCodeAt(2) - 65),
  ];
  const tape = new Uint8Array(1 << 15);
  let steps = 0;
  for (let state = 0, head = 1 << 14; state < 5; steps++) {
    const entry = 2 * state + tape[head];
    tape[head] = puts[entry];
    head += moves[entry];
    state = nexts[entry];
  }
  return [steps, tape.reduce((sum, symbol) => sum + symbol, 0)];
}

function ours() {
  const { steps, outputs } = product.Machine.example("busy-beaver").run("", { maxSteps: 1e8 });
  return [steps, outputs[0].split("1").length - 1];
}

race("The busy beaver's steps and ones", ours, "a bare loop in JavaScript", plain);
