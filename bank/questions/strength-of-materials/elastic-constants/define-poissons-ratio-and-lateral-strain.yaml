format: 1
id: define-poissons-ratio-and-lateral-strain
subject: Strength of Materials
topic: elastic-constants
bloom: remember
marks: 2
text: |
  Define lateral strain and Poisson's ratio.
answer:
  - say: Lateral strain
    passage: |
      It is the strain at right angles to the load: the change in a width or diameter divided by its original value.
    marks: 1
  - say: Poisson's ratio
    passage: |
      It is the ratio of the lateral strain to the longitudinal strain, within the elastic limit. It has no unit,
      and is about 0.3 for steel.
    marks: 1
