format: 1
id: vibration-isolation-explained
subject: Theory of Machines
topic: vibration
bloom: understand
marks: 4
family: vibration-isolation
text: Explain with a neat sketch how isolators protect a foundation from the vibration of a machine.
answer:
  - figure: {file: vibration-isolator.svg, caption: A machine on isolators}
    marks: 2
  - say: Working
    points:
      - The machine stands on springs or rubber pads, instead of being bolted rigidly to the foundation.
      - These are soft enough to put the natural frequency well below the running frequency.
      - The inertia of the machine then takes most of the disturbing force, and only a small part passes through the springs.
      - The damper limits the amplitude while the machine passes through resonance on starting and stopping.
    each: 0.5
