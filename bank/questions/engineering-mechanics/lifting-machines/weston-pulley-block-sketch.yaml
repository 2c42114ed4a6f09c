format: 1
id: weston-pulley-block-sketch
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: machine-sketch
text: |
  Draw a labelled sketch of Weston's differential pulley block, and derive its velocity ratio.
answer:
  - {figure: mechanics-weston-block.svg, marks: 2}
  - say: In one turn of the upper block
    points:
      - The effort pulls $\pi D$ of chain over the larger pulley.
      - The smaller pulley lets off $\pi d$, so the loop that carries the load shortens by $\pi(D - d)$.
      - The loop has two sides, so the load rises $\pi(D - d)/2$.
      - $\mathit{VR} = \dfrac{\pi D}{\pi(D - d)/2} = \dfrac{2D}{D - d}$
    each: 0.5
