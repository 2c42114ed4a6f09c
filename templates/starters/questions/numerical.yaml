format: 1
id: numerical                # exams know the question by this name
topic: shafts
bloom: apply                 # remember, understand, apply, analyse, evaluate or create
marks: 4

# {{ name }} prints a given with its unit.
text: |
  A solid shaft of {{ d }} diameter carries {{ P }} at {{ N }}.
  Find the torque and the greatest shear stress in it.

# Each student gets one value from each range or list of choices.
given:
  P: {range: [10, 40], step: 2.5, unit: kW}
  N: {range: [200, 600], step: 20, unit: rpm}
  d: {choices: [40, 45, 50, 55, 60], unit: mm}

# Write formulas as the textbook has them. Values go in as SI, and a speed as its number of rpm.
steps:
  - say: Torque
    eq: P = 2*pi*N*T/60
    find: T                  # the key shows the rearrangement
    unit: N*m
    marks: 2                 # in halves; the steps must add up to the question's marks
  - say: Shear stress
    eq: tau = 16*T/(pi*d^3)
    unit: MPa
    marks: 2

answers: [T, tau]            # these are boxed in the key
require: [tau <= 80 MPa]     # numbers that break this are never given out

# A case worked by hand. `stepmark check` compares the steps with it.
examples:
  - given: {P: 20, N: 400, d: 50}
    expect: {T: 477.5, tau: 19.45}
