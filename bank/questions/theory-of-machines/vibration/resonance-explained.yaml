format: 1
id: resonance-explained
subject: Theory of Machines
topic: vibration
bloom: understand
marks: 2
family: resonance
text: What is resonance? Why must a machine not be run at resonance?
answer:
  - say: Resonance
    passage: The state in which the frequency of the disturbing force equals a natural frequency of the machine.
    marks: 1
  - say: Why it is avoided
    passage: The force adds energy in every cycle, so the amplitude grows until damping alone limits it. The large stresses that follow can break shafts, bearings and foundations.
    marks: 1
