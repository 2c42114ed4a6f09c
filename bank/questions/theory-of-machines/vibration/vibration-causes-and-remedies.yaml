format: 1
id: vibration-causes-and-remedies
subject: Theory of Machines
topic: vibration
bloom: understand
marks: 4
family: vibration-causes
keep_apart: [vibration-remedy-selection]
text: Explain any four causes of vibration in a rotating machine, and give a remedy for each.
answer:
  compare:
    head: [Cause, How it makes the machine vibrate, Remedy]
    rows:
      - [Unbalance, The centrifugal force turns with the shaft, Balance the rotor]
      - [Misalignment, The shafts are bent to and fro at every turn, 'Align them, or fit a flexible coupling']
      - [Wear, Play in bearings and gears lets the parts knock, 'Replace the worn parts, and lubricate']
      - [Looseness, Small forces can rock the machine on its base, Tighten and lock the bolts]
      - [Resonance, The running speed matches a natural frequency, 'Change the speed, stiffness or mass']
      - [Nearby machines, Their vibration comes through the floor, Mount the machine on isolators]
  any: 4
  each: 1
note: Give ½ mark for the cause explained and ½ mark for its remedy.
