format: 1
id: worm-and-worm-wheel-sketch
subject: Engineering Mechanics
topic: lifting-machines
bloom: understand
marks: 4
family: machine-sketch
text: |
  Draw a labelled sketch of a worm and worm wheel used to lift a load. Derive its velocity ratio for a single-start
  worm.
answer:
  - {figure: mechanics-worm-and-wheel.svg, marks: 2}
  - say: In one turn of the effort wheel
    points:
      - The effort moves $\pi D$.
      - The worm moves the worm wheel on by one of its $T$ teeth, which is $1/T$ of a turn.
      - The load drum turns with the worm wheel, so the load rises $\pi d/T$.
      - $\mathit{VR} = \dfrac{\pi D}{\pi d/T} = \dfrac{DT}{d}$
    each: 0.5
