format: 1
id: differential-axle-and-wheel-sketch
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: machine-sketch
text: |
  Draw a labelled sketch of a differential axle and wheel, and derive its velocity ratio.
answer:
  - {figure: mechanics-differential-axle.svg, marks: 2}
  - say: In one turn of the wheel
    points:
      - The effort moves $\pi D$.
      - The larger axle winds on $\pi d_1$ of rope, and the smaller one lets off $\pi d_2$.
      - The load hangs in the loop of this rope, so it rises $\pi(d_1 - d_2)/2$.
      - $\mathit{VR} = \dfrac{\pi D}{\pi(d_1 - d_2)/2} = \dfrac{2D}{d_1 - d_2}$
    each: 0.5
