format: 1
id: key-classification
subject: Machine Design
topic: keys
bloom: remember
marks: 1
family: key-kinds
keep_apart: [square-key-equal-strength, sunk-key]
text: Name the main classes of key, and say where any two kinds are used.
answer:
  - say: Classes
    passage: >-
      Sunk keys (rectangular, square, gib-head, feather, Woodruff), saddle keys, tangent keys, round keys and
      splines.
    marks: 0.5
  - say: Uses (any two)
    passage: >-
      Sunk keys fix gears and pulleys; saddle and round keys suit light drives; tangent keys suit heavy,
      reversing torque; feather keys and splines carry sliding gears.
    marks: 0.5
