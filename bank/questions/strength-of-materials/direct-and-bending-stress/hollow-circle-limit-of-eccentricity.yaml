format: 1
id: hollow-circle-limit-of-eccentricity
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: understand
marks: 4
family: hollow-core
text: |
  A short, hollow column has an outside diameter of {{ D }} and an inside diameter of {{ d }}. Find the greatest
  eccentricity at which a compressive load causes no tension, and sketch the core of the section.
system: N-mm
given:
  D: {range: [200, 400], step: 10, unit: mm}
  t: {range: [20, 40], step: 5, unit: mm, hidden: true}
  d: {eq: D - 2*t, unit: mm}
steps:
  - say: Area
    eq: A = pi*(D^2 - d^2)/4
    unit: mm^2
    marks: 0.5
  - say: Section modulus
    eq: Z = pi*(D^4 - d^4)/(32*D)
    unit: mm^3
    marks: 1
  - say: Limit of eccentricity
    passage: 'At the limit the bending stress equals the direct stress: $Pe/Z = P/A$.'
    eq: e = Z/A
    unit: mm
    marks: 1.5
  - say: Core
    passage: It is a circle of radius {{ e }}.
    figure: {draw: core, with: {parts: {shape: circle, diameter: D, inner_diameter: d}}}
    marks: 1
mistakes:
  - name: used the limit for a solid circle
    eq: e = D/8
examples:
  - given: {D: 270, d: 230}
    expect: {e: 58.24}
