format: 1
id: rotary-to-reciprocating-mechanisms
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 2
keep_apart:
  [beam-engine, crank-and-slotted-lever, scotch-yoke, scotch-yoke-greatest-speed, scotch-yoke-motion,
   shaper-link-lengths, single-slider-crank-chain, slotted-lever-stroke, slotted-lever-time-ratio,
   whitworth-quick-return, whitworth-stroke]
text: Name any two mechanisms that convert rotary motion into reciprocating motion, and state one use of each.
answer:
  points:
    - 'Slider-crank mechanism: reciprocating compressor.'
    - 'Scotch yoke mechanism: small reciprocating pump.'
    - 'Beam engine (crank and lever) mechanism: oil-well pump.'
    - 'Crank and slotted lever mechanism: shaping machine.'
    - 'Whitworth quick-return mechanism: slotting machine.'
  any: 2
  each: 1
note: Give ½ mark for the name and ½ mark for the use. Accept any other correct mechanism, such as a cam and follower.
