format: 1
id: scotch-yoke-and-oldhams-coupling
subject: Theory of Machines
topic: mechanisms
bloom: understand
marks: 6
family: double-slider
keep_apart: [oldhams-coupling, rotary-to-reciprocating-mechanisms, scotch-yoke, use-of-oldhams-coupling]
text: Explain with neat sketches how the Scotch yoke and Oldham's coupling are obtained from the double slider-crank chain. State one use of each.
answer:
  - say: Scotch yoke
    figure: {file: scotch-yoke.svg, caption: Scotch yoke}
    marks: 1.5
  - points:
      - One of the two sliders is fixed, and the link that joins them turns as a crank.
      - The other slider moves in the slot of the yoke, and drives the yoke to and fro with simple harmonic motion.
      - It is used to drive small reciprocating pumps.
    each: 0.5
  - say: Oldham's coupling
    figure: {file: oldhams-coupling.svg, caption: Oldham's coupling}
    marks: 1.5
  - points:
      - The link that joins the two sliders is fixed. The sliders become slotted flanges on the two shafts.
      - The tongues of the middle disc, at right angles, slide in the slots, so both shafts turn at the same speed.
      - It is used to join parallel shafts that are slightly out of line.
    each: 0.5
