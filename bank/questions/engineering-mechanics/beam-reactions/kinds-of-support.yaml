format: 1
id: kinds-of-support
subject: Engineering Mechanics
topic: beam-reactions
bloom: understand
marks: 4
family: kinds-of-beam-and-support
text: |
  Sketch a simple support, a roller, a hinge and a fixed support. Show and explain the reactions that each can give to
  a beam.
answer:
  - points:
      - A **simple support** only stops the beam from moving down. It gives one reaction, normal to the beam.
      - A **roller** lets the beam turn, and move along the roller's track. It gives one reaction, normal to the track.
      - A **hinge** lets the beam turn but not move. Its reaction has a horizontal and a vertical component.
      - A **fixed support** stops both movement and turning. It gives two components of force and a moment.
    each: 0.5
  - {figure: mechanics-supports.svg, marks: 2, note: Half a mark for each sketch with its reactions.}
