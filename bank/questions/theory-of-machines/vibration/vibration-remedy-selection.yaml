format: 1
id: vibration-remedy-selection
subject: Theory of Machines
topic: vibration
bloom: apply
marks: 4
family: vibration-remedies
keep_apart:
  [resonance-and-its-control, resonance-explained, vibration-isolation-explained, vibration-isolator-materials]
text: |
  State the likely cause of the vibration in each case, and suggest a remedy.

  1. A fan shakes after a piece has broken off one blade.
  2. A pump set shakes after its motor has been taken off and bolted back.
  3. A machine runs smoothly at all speeds except those near 900 rpm.
  4. A measuring machine trembles whenever a press nearby is working.
answer:
  points:
    - '**Unbalance** of the rotor. Replace the blade, and balance the fan.'
    - '**Misalignment** of the two shafts, or loose bolts. Align the shafts with shims, and tighten the bolts.'
    - '**Resonance** at that speed. Avoid the speed, or shift the natural frequency by changing the stiffness or mass.'
    - '**Shocks carried through the floor.** Mount the measuring machine, or the press, on isolators.'
  each: 1
note: Give ½ mark for the cause and ½ mark for the remedy.
