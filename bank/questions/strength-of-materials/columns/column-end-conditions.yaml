format: 1
id: column-end-conditions
subject: Strength of Materials
topic: columns
bloom: remember
marks: 4
text: |
  Sketch the buckled shape of a column for each of the four standard end conditions, and give its effective length
  in terms of its actual length $L$.
answer:
  - say: For each condition, ½ mark for the sketch and ½ mark for the length
    passage: |
      The effective length is $L$ with both ends hinged, $L/2$ with both ends fixed, $L/\sqrt{2}$ with one end fixed
      and the other hinged, and $2L$ with one end fixed and the other free.
    figure: som-column-end-conditions.svg
    marks: 4
