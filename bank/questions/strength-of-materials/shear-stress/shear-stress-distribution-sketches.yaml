format: 1
id: shear-stress-distribution-sketches
subject: Strength of Materials
topic: shear-stress
bloom: understand
marks: 4
symbols: [b, d, B, D, t]
text: |
  Sketch the distribution of shear stress over the depth of (i) a rectangular, (ii) a circular and (iii) a
  symmetrical I-section. For the first two, state the ratio of the greatest to the average shear stress.
answer:
  - say: Rectangle
    passage: |
      The diagram is a parabola, with zero at the top and bottom. At the neutral axis the stress is 1.5 times the
      average.
    figure: {draw: shear-stress, with: {parts: {shape: rectangle, width: 100 mm as b, height: 160 mm as d}}}
    marks: 1.5
  - say: Circle
    passage: The diagram is again a parabola. At the neutral axis the stress is 4/3 of the average.
    figure: {draw: shear-stress, with: {parts: {shape: circle, diameter: 160 mm as d}}}
    marks: 1.5
  - say: I-section
    passage: |
      The stress jumps where a flange meets the web, because the width falls. It is greatest at the neutral axis,
      and the web carries most of the shear force.
    figure: {draw: shear-stress, with: {parts: {shape: I, width: 120 mm as B, depth: 180 mm as D, thickness: 24 mm as t}}}
    marks: 1
keep_apart: [rectangle-greatest-shear-stress, round-beam-shear-stress]
