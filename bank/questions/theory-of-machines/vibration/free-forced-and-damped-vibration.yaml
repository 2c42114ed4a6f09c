format: 1
id: free-forced-and-damped-vibration
subject: Theory of Machines
topic: vibration
bloom: understand
marks: 6
family: free-and-forced-vibration
keep_apart: [vibrating-system-elements]
text: Explain free, forced and damped vibration with neat sketches. Give one example of each.
answer:
  - figure: {file: vibration-free-forced-and-damped.svg, caption: 'Each system, and its displacement against time'}
    marks: 3
    note: 1 mark for each kind. Either the system or its graph is enough.
  - points:
      - '**Free vibration.** The body is disturbed once, and no outside force acts after that. It vibrates at its natural frequency. Example: a tuning fork that has been struck.'
      - '**Forced vibration.** A periodic outside force keeps the body vibrating, at the frequency of that force. Example: a motor with an unbalanced rotor.'
      - '**Damped vibration.** Friction takes energy away, so the amplitude falls in every cycle. Example: a car on its shock absorbers, after a bump.'
    each: 1
