format: 1
id: single-slider-inversions-list
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 2
family: single-slider
keep_apart:
  [crank-and-slotted-lever, piston-motion-derivation, shaper-link-lengths, slotted-lever-stroke,
   slotted-lever-time-ratio, whitworth-quick-return, whitworth-stroke]
text: Name any four mechanisms that are inversions of the single slider-crank chain.
answer:
  points:
    - Reciprocating engine or compressor (frame fixed).
    - Whitworth quick-return mechanism (crank fixed).
    - Rotary internal combustion engine (crank fixed).
    - Oscillating cylinder engine (connecting rod fixed).
    - Crank and slotted lever quick-return mechanism (connecting rod fixed).
    - Pendulum pump or hand pump (slider fixed).
  any: 4
  each: 0.5
note: The names alone earn the marks.
