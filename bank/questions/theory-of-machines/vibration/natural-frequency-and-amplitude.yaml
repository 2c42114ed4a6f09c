format: 1
id: natural-frequency-and-amplitude
subject: Theory of Machines
topic: vibration
bloom: remember
marks: 2
family: vibration-terms
text: Define natural frequency and amplitude, as applied to a vibrating body.
answer:
  - say: Natural frequency
    passage: The number of cycles that the body makes in one second when it is disturbed and then left to vibrate by itself. Its unit is the hertz (Hz).
    marks: 1
  - say: Amplitude
    passage: The greatest displacement of the body from its mean position.
    marks: 1
