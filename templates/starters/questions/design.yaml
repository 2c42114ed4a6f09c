format: 1
id: design
topic: keys
bloom: apply
marks: 6
system: N-mm                 # values go into formulas in N, mm and MPa

text: |
  A shaft of {{ material }} carries {{ T }}. Its permissible shear stress is {{ tau }}. Choose a standard
  diameter. Then choose a key, {{ k }} diameters long, whose crushing stress stays within {{ sigma }}.

given:
  T: {range: [400, 1500], step: 50, unit: N*m}
  # Givens that go together: `by` picks the value that belongs to the material.
  material: {choices: [mild steel, alloy steel]}
  tau: {by: material, values: {mild steel: 40, alloy steel: 60}, unit: MPa}
  sigma: {range: [140, 170], step: 10, unit: MPa}
  k: {choices: [2, 2.25]}

steps:
  - say: Least diameter
    eq: T = pi/16*tau*d_min^3
    find: d_min
    unit: mm
    marks: 2
  - say: Standard diameter
    eq: d = d_min
    unit: mm
    round_up: shaft-diameters    # or whole, even, a multiple such as 5, or a list
    marks: 1
  - say: Section of the key
    table: parallel-keys         # the paper prints the rows that are needed
    where: row.over < d <= row.up_to
    take: [b, h]
    marks: 1
    try:                         # while the check fails, these steps are worked again for the next row
      - say: Crushing stress
        eq: sigma_c = 4*T/(d*h*k*d)
        unit: MPa
        check: sigma_c <= sigma
        marks: 2

# With these ranges the first key holds, so no student has more to try than another. The example needs a later one.
answers: [d, b, h]
require: [b <= 0.4*d]

examples:
  - given: {T: 800, material: mild steel, sigma: 90, k: 1.5}
    expect: {d_min: 46.70, d: 50, b: 16, h: 10, sigma_c: 85.33}
