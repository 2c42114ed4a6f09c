format: 1
id: two-loop-circuit
subject: Basic Electrical Engineering
topic: dc-circuits
bloom: apply
marks: 6
also_for: [4]
text: Use Kirchhoff's laws to find the three currents marked in {{ figure }}.
figure: two-loop-circuit.svg
given:
  E1: {range: [18, 36], step: 2, unit: V}
  E2: {range: [10, 30], step: 2, unit: V}
  R1: {range: [2, 8], unit: ohm}
  R2: {range: [2, 8], unit: ohm}
  R3: {range: [3, 12], unit: ohm}
steps:
  - say: Equations of the two loops
    passage: |
      By the current law $I_3 = I_1 + I_2$. By the voltage law, each battery's e.m.f. equals the drops in its own
      resistor and in $R_3$: $E_1 = R_1 I_1 + R_3 (I_1 + I_2)$ and $E_2 = R_2 I_2 + R_3 (I_1 + I_2)$.
    marks: 2
  - say: Currents in the batteries
    eq:
      - E1 = (R1 + R3)*I1 + R3*I2
      - E2 = R3*I1 + (R2 + R3)*I2
    find: [I1, I2]
    unit: A
    plausible: [-10, 15]
    so: '{% if I2 < 0 %}The minus sign shows that $I_2$ flows against its arrow, and charges that battery.{% endif %}'
    marks: 3
  - say: Current in the middle resistor
    eq: I3 = I1 + I2
    unit: A
    marks: 1
answers: [I1, I2, I3]
require: [I1 >= 0.5 A, abs(I2) >= 0.5 A]
examples:
  - given: {E1: 28, E2: 7, R1: 4, R2: 1, R3: 2}
    expect: {I1: 5, I2: -1, I3: 4}
