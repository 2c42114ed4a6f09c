format: 1
id: vibration-terms-on-a-graph
subject: Theory of Machines
topic: vibration
bloom: remember
marks: 4
family: vibration-terms
text: Sketch the displacement of a vibrating body against time. Define cycle, period, frequency and amplitude, and mark the period and the amplitude on the sketch.
answer:
  - figure: {file: vibration-terms.svg, caption: Displacement of a vibrating body}
    marks: 2
    note: 1 mark for the curve with its axes, and ½ mark for each term marked.
  - say: Terms
    points:
      - '**Cycle:** one complete to-and-fro motion, after which the motion repeats itself.'
      - '**Period:** the time $t_p$ of one cycle, in seconds.'
      - '**Frequency:** the number of cycles in one second, $f = 1/t_p$, in hertz.'
      - '**Amplitude:** the greatest displacement from the mean position.'
    each: 0.5
