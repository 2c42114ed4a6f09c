format: 1
id: free-expansion-and-thermal-stress
subject: Strength of Materials
topic: stress-and-strain
bloom: remember
marks: 2
family: temperature-stress
text: |
  A {{ metal }} bar is held between rigid walls, and is free of stress. Its temperature then rises by {{ DeltaT }}.
  Find the stress in it, and state its nature. Take $E = {{ E }}$ and $\alpha = {{ alpha }}$.
system: N-mm
given:
  metal: {choices: [steel, copper, brass]}
  DeltaT: {range: [20, 64], step: 2, unit: delta_degC}
  E: {by: metal, values: {steel: 200, copper: 110, brass: 100}, unit: GPa}
  alpha: {by: metal, values: {steel: 12e-6, copper: 17e-6, brass: 19e-6}, unit: 1/delta_degC}
steps:
  - say: Temperature stress
    eq: sigma = E*alpha*DeltaT
    unit: N/mm^2
    marks: 1.5
  - say: Nature
    passage: The walls stop the bar from expanding, so the stress is compressive.
    marks: 0.5
examples:
  - given: {metal: copper, DeltaT: 22, E: 110, alpha: 1.7e-05}
    expect: {sigma: 41.14}
