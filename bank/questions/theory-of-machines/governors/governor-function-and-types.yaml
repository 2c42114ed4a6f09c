format: 1
id: governor-function-and-types
subject: Theory of Machines
topic: governors
bloom: remember
marks: 2
family: governor-types
keep_apart:
  [hartnell-governor, hartnell-governor-working, porter-governor-speeds, porter-governor-working,
   watt-governor-height-derivation, watt-governor-speed]
text: State the function of a governor, and name any two centrifugal governors.
answer:
  - say: Function
    passage: >-
      A governor keeps the mean speed of an engine within set limits as the load changes, by adjusting the supply of
      fuel or working fluid.
    marks: 1
  - say: Centrifugal governors
    points:
      - Watt governor (pendulum type).
      - Porter governor (dead-weight type).
      - Proell governor (dead-weight type).
      - Hartnell governor (spring-loaded type).
    any: 2
    each: 0.5
    note: Accept any other, such as the Hartung or Pickering governor.
