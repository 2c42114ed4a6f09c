id: blanks
topic: circuits
bloom: apply
marks: 2
text: |
  Current is measured with an ____. A resistor of {{ R }} across {{ V }} takes a current of ____ A.
given:
  R: {range: [10, 90], step: 2, unit: ohm}
  V: {range: [100, 240], step: 10, unit: V}
steps:                      # Only for blanks that are worked out. The blanks carry the marks.
  - {eq: I = V/R, unit: A}
blanks:                     # One for each ____ of the text, in order.
  - [ammeter, ampere meter] # Either is accepted.
  - answer: I
examples:
  - given: {R: 40, V: 220}
    expect: {I: 5.5}
