format: 1
id: kinds-of-beam-sketches
subject: Strength of Materials
topic: beams
bloom: remember
marks: 2
text: |
  Sketch and name any four types of beam.
answer:
  - say: Any four, at ½ mark each
    passage: |
      A cantilever is fixed at one end and free at the other. A simply supported beam rests on a support at each
      end. An overhanging beam runs on past a support. A fixed beam is built in at both ends. A propped cantilever
      has a support at its free end. A continuous beam has more than two supports.
    figure: som-kinds-of-beam.svg
    marks: 2
