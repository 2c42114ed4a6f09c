format: 1
id: load-shear-and-moment-relations
subject: Strength of Materials
topic: shear-force-and-bending-moment
bloom: remember
marks: 2
text: |
  State the relation between the rate of loading and the shear force, and that between the shear force and the
  bending moment.
answer:
  - say: Load and shear force
    passage: |
      The rate of change of shear force along a beam equals the intensity of the load in size: $dF/dx = -w$, for a
      downward load $w$.
    note: Accept $dF/dx = w$.
    marks: 1
  - say: Shear force and bending moment
    passage: |
      The rate of change of bending moment equals the shear force: $dM/dx = F$. So the moment is a maximum where the
      shear force changes sign.
    marks: 1
