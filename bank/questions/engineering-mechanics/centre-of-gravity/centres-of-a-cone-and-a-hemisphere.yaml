format: 1
id: centres-of-a-cone-and-a-hemisphere
subject: Engineering Mechanics
topic: centre-of-gravity
bloom: remember
marks: 2
family: standard-solids
system: N-mm
text: |
  A solid cone is {{ h }} high, and a solid hemisphere is {{ d }} in diameter. Each is uniform and stands on its flat
  face. Find the height of the centre of gravity of each.
given:
  h: {range: [120, 360], step: 20, unit: mm}
  d: {range: [80, 400], step: 40, unit: mm}
  r: {eq: d/2, unit: mm, implied: true}
steps:
  - {say: Cone, eq: y1 = h/4, unit: mm, marks: 1}
  - {say: Hemisphere, eq: y2 = 3*r/8, unit: mm, marks: 1}
answers: [y1, y2]
mistakes:
  - {name: took a third of the height as for a triangle, eq: y1 = h/3}
examples:
  - given: {h: 160, d: 200, r: 100}
    expect: {y1: 40, y2: 37.5}
