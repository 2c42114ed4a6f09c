format: 1
id: effective-length-and-slenderness-ratio
subject: Strength of Materials
topic: columns
bloom: remember
marks: 2
text: |
  Define the effective length and the slenderness ratio of a column.
answer:
  - say: Effective length
    passage: |
      It is the length of a column with hinged ends, of the same material and section, that would buckle under the
      same load.
    marks: 1
  - say: Slenderness ratio
    passage: |
      It is the effective length divided by the least radius of gyration of the section: $\lambda = L_e/k_{min}$.
    marks: 1
