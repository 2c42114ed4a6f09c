format: 1
id: single-purchase-crab-sketch
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: machine-sketch
text: |
  Draw a labelled sketch of a single purchase crab, and derive its velocity ratio.
answer:
  - {figure: mechanics-single-purchase-crab.svg, marks: 2}
  - say: In one turn of the handle
    points:
      - The effort moves $2\pi L$.
      - The pinion of $T_1$ teeth turns once, so the spur wheel of $T_2$ teeth makes $T_1/T_2$ of a turn.
      - The load drum turns with the spur wheel, so the load rises $\pi d\,T_1/T_2$.
      - $\mathit{VR} = \dfrac{2\pi L}{\pi d\,T_1/T_2} = \dfrac{2L}{d} \times \dfrac{T_2}{T_1}$
    each: 0.5
note: An effort wheel of diameter $D = 2L$ may stand for the handle, and the gears may be numbered the other way.
