format: 1
id: choose-a-mechanism
subject: Theory of Machines
topic: mechanisms
bloom: apply
marks: 4
family: double-slider
keep_apart:
  [crank-and-slotted-lever, elliptical-trammel, elliptical-trammel-proof, oldham-sliding-speed, oldhams-coupling,
   scotch-yoke, scotch-yoke-greatest-speed, scotch-yoke-motion, shaper-link-lengths, slotted-lever-stroke,
   slotted-lever-time-ratio, trammel-ellipse, use-of-oldhams-coupling, whitworth-quick-return, whitworth-stroke]
text: |
  Select a suitable mechanism for each job, and give a reason for your choice.

  1. Driving one shaft from another that is parallel to it but slightly out of line
  2. Marking out an elliptical cover plate
  3. Moving the ram of a slotting machine with little idle time
  4. Moving a test table to and fro with exact simple harmonic motion
answer:
  points:
    - '**Oldham''s coupling.** Its disc slides to take up the offset, and both shafts turn at the same speed.'
    - '**Elliptical trammel.** A point on its bar traces a true ellipse, whose axes are set by the two sliders.'
    - '**Whitworth** (or crank and slotted lever) **quick-return mechanism.** The idle stroke takes less time than the cutting stroke.'
    - '**Scotch yoke.** The yoke follows the projection of a crank pin that turns at constant speed.'
  each: 1
note: Give ½ mark for the mechanism and ½ mark for the reason.
