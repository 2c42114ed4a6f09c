format: 1
id: follower-classification
subject: Theory of Machines
topic: cams
bloom: remember
marks: 4
family: follower-kinds
keep_apart: [follower-applications, roller-follower-advantages, roller-follower-at-high-speed]
text: Classify the followers of cams. Sketch an offset follower and an oscillating follower.
answer:
  - say: Classification
    points:
      - text: '**By the surface in contact:** knife-edge, roller, flat-faced (mushroom) and spherical-faced.'
        marks: 1
      - text: '**By the motion:** reciprocating (translating) and oscillating.'
        marks: 0.5
      - text: '**By the line of stroke:** radial, if it passes through the centre of the cam, and offset, if it does not.'
        marks: 0.5
  - figure: {file: cam-follower-paths.svg, caption: 'Radial, offset and oscillating followers'}
    marks: 2
    note: 1 mark each for (b) and (c). Sketch (a) is for comparison.
