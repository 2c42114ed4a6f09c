format: 1
id: kinds-of-beam
subject: Engineering Mechanics
topic: beam-reactions
bloom: understand
marks: 4
family: kinds-of-beam-and-support
keep_apart: [reactions-of-an-overhanging-beam, reactions-with-two-overhangs, reactions-of-a-cantilever]
text: |
  Describe any four types of beam, with a sketch of each.
answer:
  - points:
      - A **simply supported beam** rests on a support at each end.
      - A **cantilever** is fixed at one end and free at the other.
      - An **overhanging beam** projects beyond one or both of its supports.
      - A **fixed beam** is built in at both ends.
      - A **continuous beam** has more than two supports.
    any: 4
    each: 0.5
  - {figure: mechanics-beams.svg, marks: 2, note: Half a mark for each of four sketches.}
