format: 1
id: cooled-rod-with-yielding-supports
subject: Strength of Materials
topic: stress-and-strain
bloom: understand
marks: 4
family: temperature-stress
text: |
  A steel rod, {{ L }} long, ties two walls together, and is free of stress. Its temperature then falls by
  {{ DeltaT }}. Find the stress in it, and state its nature, (i) if the walls do not yield and (ii) if they move
  {{ s }} closer together. Take $E = {{ E }}$ and $\alpha = {{ alpha }}$.
system: N-mm
given:
  L: {range: [4, 10], unit: m}
  DeltaT: {range: [40, 80], step: 5, unit: delta_degC}
  s: {choices: [1, 1.5, 2], unit: mm}
  E: {value: 200, unit: GPa}
  alpha: {value: 12e-6, unit: 1/delta_degC}
steps:
  - say: Contraction of the rod if it were free
    eq: deltaL = alpha*DeltaT*L
    unit: mm
    marks: 1
  - say: (i) The walls do not yield
    eq: sigma_1 = E*deltaL/L
    unit: N/mm^2
    marks: 1
  - say: (ii) The walls yield
    passage: Only the contraction that is prevented causes stress.
    eq: sigma_2 = E*(deltaL - s)/L
    unit: N/mm^2
    marks: 1.5
  - say: Nature
    passage: The walls stop the rod from shortening, so both stresses are tensile.
    marks: 0.5
answers: [sigma_1, sigma_2]
require:
  - s <= 0.6*deltaL
mistakes:
  - name: added the yield
    eq: sigma_2 = E*(deltaL + s)/L
examples:
  - given: {L: 8, DeltaT: 40, s: 1.5}
    expect: {sigma_1: 96, sigma_2: 58.5}
