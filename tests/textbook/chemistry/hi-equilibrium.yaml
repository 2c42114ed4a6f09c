id: hi-equilibrium
subject: chemistry
marks: 2
text: |
  {{ a }} of hydrogen and {{ b }} of iodine are heated in a closed vessel. $K_c$ = {{ K_c }}. How much HI forms?
given:
  a: {range: [1, 3], step: 0.5, unit: mol}
  b: {range: [1, 3], step: 0.5, unit: mol}
  K_c: {choices: [49, 50, 64]}
steps:
  - say: Law of mass action
    eq: K_c = (2*x)^2/((a - x)*(b - x))
    unit: mol
    find: x
    root: smaller
    marks: 1
  - say: Hydrogen iodide
    eq: n_HI = 2*x
    unit: mol
    marks: 1
answers: [n_HI]
examples:
  # Worked in plain Python: n_HI=(175-sqrt(175**2-4*46*150))/46
  - given: {a: 2, b: 1.5, K_c: 50}
    expect: {n_HI: 2.60869565}
