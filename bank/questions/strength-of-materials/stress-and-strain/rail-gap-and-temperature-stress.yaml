format: 1
id: rail-gap-and-temperature-stress
subject: Strength of Materials
topic: stress-and-strain
bloom: understand
marks: 6
family: temperature-stress
text: |
  Steel rails, each {{ L }} long and {{ A }} in section, are laid with a gap of {{ s }} at every joint. Find the
  rise in temperature that just closes the gaps. For a rise of {{ DeltaT }}, find the stress and the force in a
  rail, and what the stress would be with no gaps. Take $E = {{ E }}$ and $\alpha = {{ alpha }}$.
system: N-mm
given:
  L: {choices: [10, 12, 13, 15], unit: m}
  A: {choices: [5600, 6600, 7600], unit: mm^2}
  s: {range: [2, 4], step: 0.5, unit: mm}
  DeltaT: {range: [32, 48], step: 2, unit: delta_degC}
  E: {value: 200, unit: GPa}
  alpha: {value: 12e-6, unit: 1/delta_degC}
steps:
  - say: Rise that just closes the gaps
    passage: Each rail is free to expand by one gap.
    eq: DeltaT_0 = s/(alpha*L)
    unit: delta_degC
    marks: 1.5
  - say: Expansion of a rail if it were free
    eq: deltaL = alpha*DeltaT*L
    unit: mm
    marks: 1
  - say: Stress
    passage: Only the expansion that is prevented causes stress.
    eq: sigma = E*(deltaL - s)/L
    unit: N/mm^2
    so: The stress is compressive.
    marks: 1.5
  - say: Force
    eq: P = sigma*A
    unit: kN
    marks: 1
  - say: Stress with no gaps
    eq: sigma_0 = E*alpha*DeltaT
    unit: N/mm^2
    so: This too is compressive.
    marks: 1
answers: [DeltaT_0, sigma, P, sigma_0]
require:
  - s <= 0.7*deltaL
examples:
  - given: {L: 15, A: 6600, s: 3, DeltaT: 32}
    expect: {DeltaT_0: 16.667, sigma: 36.8, P: 242.88, sigma_0: 76.8}
