format: 1
id: four-bar-chain-and-grashofs-law
subject: Theory of Machines
topic: mechanisms
bloom: understand
marks: 4
family: four-bar
keep_apart: [four-bar-motion, four-bar-velocity]
text: Describe the four-bar chain with a neat sketch, and state Grashof's law.
answer:
  - figure: {file: four-bar-chain.svg, caption: Four-bar chain with the link AD fixed}
    marks: 1
  - say: Description
    points:
      - Four links are joined in a loop by four turning pairs, at A, B, C and D.
      - The fixed link AD is the frame. The link AB, which makes complete revolutions, is the crank.
      - The link CD, which only oscillates, is the rocker or lever.
      - The link BC, which joins the crank to the rocker, is the coupler or connecting rod.
    each: 0.5
  - say: Grashof's law
    passage: One link can make complete revolutions relative to the others only if the shortest and the longest link together are no longer than the other two together, that is, $s + l \le p + q$.
    marks: 1
