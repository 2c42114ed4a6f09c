format: 1
id: hand-pump
subject: Theory of Machines
topic: mechanisms
bloom: understand
marks: 4
family: hand-pump
keep_apart: [fixing-the-crank, pairs-in-a-slider-crank-chain, single-slider-inversions-list]
text: Explain the mechanism of a hand pump with a neat sketch. State the chain of which it is an inversion, and the link that is fixed.
answer:
  - figure: {file: hand-pump.svg, caption: Hand pump}
    marks: 2
  - say: Construction and working
    points:
      - It is the inversion of the **single slider-crank chain** in which the **slider** (link 4) is fixed. This link forms the barrel.
      - The plunger rod (link 1) slides in the barrel. The handle (link 2) is pinned to it at A, and at B to link 3, which swings about C on the barrel.
      - Pressing the handle down raises the plunger. It lifts the water above it to the spout, and draws more in through the foot valve.
      - Raising the handle lowers the plunger. The foot valve shuts, and the water passes up through the valve in the plunger.
    each: 0.5
