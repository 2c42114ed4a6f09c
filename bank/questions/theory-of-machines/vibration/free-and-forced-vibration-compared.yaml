format: 1
id: free-and-forced-vibration-compared
subject: Theory of Machines
topic: vibration
bloom: understand
marks: 4
family: free-and-forced-vibration
text: Compare free vibration with forced vibration on any four points.
answer:
  compare:
    head: [Point, Free vibration, Forced vibration]
    rows:
      - [Outside force, None after the first disturbance, A periodic force acts all the time]
      - [Frequency, The natural frequency of the body, The frequency of the force]
      - [Amplitude, Set by the first disturbance, Set by the size and frequency of the force]
      - [Duration, Dies away because of friction, Lasts as long as the force acts]
      - [Resonance, Cannot occur, Occurs when the two frequencies are equal]
      - [Example, A plucked string, A running engine on its mountings]
  any: 4
  each: 1
