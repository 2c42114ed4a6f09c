format: 1
id: screw-jack-sketch
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: machine-sketch
text: |
  Draw a labelled sketch of a simple screw jack. Derive its velocity ratio for a single-start thread, and say why the
  load stays up when the handle is let go.
answer:
  - {figure: mechanics-screw-jack.svg, marks: 2}
  - points:
      - In one turn of the handle the effort moves $2\pi L$.
      - The screw, with the load on it, rises by one pitch $p$.
      - $\mathit{VR} = \dfrac{2\pi L}{p}$
      - Friction in the thread keeps the efficiency below 50 %, so the jack is self-locking.
    each: 0.5
