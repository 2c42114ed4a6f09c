format: 1
id: define-stress-and-strain
subject: Strength of Materials
topic: stress-and-strain
bloom: remember
marks: 2
text: |
  Define stress and strain, and state the unit of each.
answer:
  - say: Stress
    passage: |
      It is the internal resistance of a body to a load, per unit area of its section: $\sigma = P/A$. Its unit is
      N/mm² (MPa) or N/m² (Pa).
    marks: 1
  - say: Strain
    passage: 'It is the change in a dimension divided by the original dimension: $e = \delta L/L$. It has no unit.'
    marks: 1
