format: 1
id: bending-stress-in-two-beams
subject: Strength of Materials
topic: bending-stress
bloom: understand
marks: 4
symbols: [b, d]
text: |
  Sketch how the bending stress varies over the depth of a rectangular section, in (i) a simply supported beam and
  (ii) a cantilever, both under downward loads. Explain which fibres are in tension in each.
answer:
  - say: Simply supported beam
    passage: |
      It sags, so the top fibres shorten and are in compression, while the bottom fibres lengthen and are in
      tension. The stress grows evenly from zero at the neutral axis.
    figure: {draw: bending-stress, with: {parts: {shape: rectangle, width: 100 mm as b, height: 180 mm as d}}}
    marks: 2
  - say: Cantilever
    passage: |
      It hogs, so the top fibres are in tension and the bottom fibres are in compression. The stress is again zero
      at the neutral axis, and greatest at the top and bottom.
    figure: {with: {bending: hogging}}
    marks: 2
