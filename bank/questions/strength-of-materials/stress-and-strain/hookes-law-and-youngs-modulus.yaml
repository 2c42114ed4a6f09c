format: 1
id: hookes-law-and-youngs-modulus
subject: Strength of Materials
topic: stress-and-strain
bloom: remember
marks: 2
text: |
  State Hooke's law, and define the modulus of elasticity.
answer:
  - say: Hooke's law
    passage: Within the limit of proportionality, the stress in a material is directly proportional to the strain.
    note: Accept "within the elastic limit".
    marks: 1
  - say: Modulus of elasticity
    passage: 'It is the ratio of direct stress to linear strain within that limit: $E = \sigma/e$.'
    marks: 1
