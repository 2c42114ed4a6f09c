format: 1
id: uses-of-inversions
subject: Theory of Machines
topic: mechanisms
bloom: remember
marks: 4
family: uses-of-inversions
keep_apart:
  [choose-a-mechanism, double-slider-inversions, elliptical-trammel-proof, inversion-and-four-bar-inversions,
   rotary-to-reciprocating-mechanisms, single-slider-inversions-list, trammel-ellipse]
text: |
  Name the kinematic chain of which each is an inversion, and state one use of it.

  1. Watt's indicator mechanism
  2. Oscillating cylinder engine
  3. Elliptical trammel
  4. Whitworth mechanism
answer:
  points:
    - '**Watt''s indicator:** four-bar chain. It records the pressure in an engine cylinder.'
    - '**Oscillating cylinder engine:** single slider-crank chain. It serves as a small steam or air engine.'
    - '**Elliptical trammel:** double slider-crank chain. It draws ellipses.'
    - '**Whitworth mechanism:** single slider-crank chain. It drives the ram of a slotting or shaping machine.'
  each: 1
note: Give ½ mark for the chain and ½ mark for the use.
