format: 1
id: resonance-and-its-control
subject: Theory of Machines
topic: vibration
bloom: understand
marks: 6
family: resonance
text: |
  Sketch how the amplitude of a forced vibration varies with the forcing frequency, for light and for heavier damping.
  Explain resonance from the sketch, and state any two ways of keeping a machine safe from it.
answer:
  - figure: {file: vibration-resonance.svg, caption: Amplitude against frequency ratio}
    marks: 2
  - say: Resonance
    points:
      - At a low forcing frequency, the amplitude is about the deflection that the force would give if it were steady.
      - When the forcing frequency reaches the natural frequency, the amplitude becomes very large. This is resonance.
      - Only damping limits the peak, so heavier damping lowers it.
      - Well above the natural frequency the mass cannot follow the force, and the amplitude is small.
    each: 0.5
  - say: Keeping the machine safe
    points:
      - Choose a running speed well away from the natural frequency, and pass through resonance quickly on starting.
      - Shift the natural frequency, by changing the stiffness or the mass.
      - Add damping, which lowers the peak.
      - Balance the moving parts, which lessens the disturbing force.
    any: 2
    each: 1
