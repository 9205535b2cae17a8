# Swaps a and b, and accepts if the word ends in a.
input: 'abba'
blank: ' '
start state: swap
synonyms:
  finish: {R: accept}
table:
  swap:
    a: &flip {write: b, R}
    b: {write: a, R}
    [c, 0]: R
    ' ': {L: last}
  last:
    b: finish
    c,0: {<<: *flip, write: ' '}
  accept:
