format: 1
id: centre-of-gravity-of-two-weights
subject: Engineering Mechanics
topic: centre-of-gravity
bloom: understand
marks: 2
text: |
  Two uniform spheres weighing {{ W1 }} and {{ W2 }} are joined by a light rod, with their centres {{ L }} apart. How
  far is their centre of gravity from the centre of the heavier sphere?
system: N-mm
given:
  W1: {range: [60, 120], step: 10, unit: N}
  W2: {range: [20, 50], step: 10, unit: N}
  L: {range: [400, 900], step: 100, unit: mm}
steps:
  - {say: Total weight, eq: W = W1 + W2, unit: N, marks: 0.5}
  - {say: Moments about the centre of the heavier sphere, eq: W*x_bar = W2*L, find: x_bar, unit: mm, marks: 1.5}
examples:
  - given: {W1: 90, W2: 50, L: 900}
    expect: {x_bar: 321.43}
