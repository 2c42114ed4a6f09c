format: 1
id: semicircle-centroidal-inertia
subject: Strength of Materials
topic: moment-of-inertia
bloom: understand
marks: 4
family: part-circle-inertia
text: |
  A semicircular lamina has a diameter of {{ d }}. Find its moment of inertia about that diameter. Hence find its
  moment of inertia about the centroidal axis parallel to the diameter.
system: N-mm
given:
  d: {range: [60, 700], step: 10, unit: mm}
steps:
  - say: Radius and area
    eq:
      - R = d/2
      - A = pi*R^2/2
    unit: {R: mm, A: mm^2}
    marks: 1
  - say: About the diameter AB, half that of a circle
    eq: I_AB = pi*R^4/8
    unit: mm^4
    marks: 1
  - say: Distance of the centroid from the diameter
    eq: h = 4*R/(3*pi)
    unit: mm
    marks: 1
  - say: About the centroidal axis, by the parallel axis theorem
    eq: I_G = I_AB - A*h^2
    unit: mm^4
    figures: 4
    note: Accept $I_G = 0.11 R^4$.
    marks: 1
answers: [I_AB, I_G]
mistakes:
  - name: added the transfer term instead of subtracting it
    eq: I_G = I_AB + A*h^2
examples:
  - given: {d: 640}
    expect: {I_AB: 4.1177e9, I_G: 1.1509e9}
