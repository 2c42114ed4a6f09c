format: 1
id: circular-section-core
subject: Strength of Materials
topic: direct-and-bending-stress
bloom: understand
marks: 4
family: core-theory
symbols: [d]
text: |
  Find the limit of eccentricity for no tension in a solid circular section of diameter $d$. Sketch the core of the
  section.
answer:
  - say: Condition
    passage: |
      There is no tension if the bending stress does not exceed the direct stress: $Pe/Z \le P/A$, so $e \le Z/A$.
    marks: 1
  - say: Circle
    passage: $Z = \pi d^3/32$ and $A = \pi d^2/4$, so $e \le d/8$. This holds in every direction.
    marks: 2
  - say: Core
    passage: It is a circle of diameter $d/4$, with the same centre as the section.
    figure: {draw: core, with: {parts: {shape: circle, diameter: d}}}
    marks: 1
