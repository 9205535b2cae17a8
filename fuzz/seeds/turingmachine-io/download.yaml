name: Add a stroke
source code: |
  input: 011
  blank: 0
  start state: 1
  table:
    1:
      0: {R: 2}
    2:
      1: R
      0: {write: 1, L: done}
    done:
positions:
  '1': {x: 100, y: 250}
  '2': {x: 280, y: 250}
  done: {x: 460, y: 250, fixed: true}
