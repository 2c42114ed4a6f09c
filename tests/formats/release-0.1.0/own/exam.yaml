subject: Mixed Problems
duration: 1 Hour
sections:
  - {marks: 1, numbered: true, questions: [all-of-the-above, dollar-signs, repeated-option]}
  - {marks: 2, numbered: true, questions: [code-listing, compression-in-celsius, electron-charge, friction, kelvin-less-celsius, negative-coefficients, reduced-level, shaft]}
  - {marks: 4, numbered: true, questions: [tank-emptying]}
