format: 1
id: double-purchase-crab-sketch
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: machine-sketch
text: |
  Draw a labelled sketch of a double purchase crab, and derive its velocity ratio.
answer:
  - {figure: mechanics-double-purchase-crab.svg, marks: 2}
  - say: In one turn of the handle
    points:
      - The effort moves $2\pi L$.
      - The middle shaft makes $T_1/T_2$ of a turn.
      - The load drum makes $(T_1/T_2)(T_3/T_4)$ of a turn, and the load rises $\pi d$ times this.
      - $\mathit{VR} = \dfrac{2L}{d} \times \dfrac{T_2}{T_1} \times \dfrac{T_4}{T_3}$
    each: 0.5
note: An effort wheel of diameter $D = 2L$ may stand for the handle, and the gears may be numbered in another order.
