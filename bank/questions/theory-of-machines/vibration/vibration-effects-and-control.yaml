format: 1
id: vibration-effects-and-control
subject: Theory of Machines
topic: vibration
bloom: remember
marks: 4
family: vibration-effects
keep_apart: [vibration-isolation-explained, vibration-isolator-materials]
text: List any four ill effects of vibration on a machine and its surroundings, and any four methods of reducing vibration.
answer:
  - say: Ill effects
    points:
      - Fatigue failure of parts.
      - Rapid wear of bearings and gears.
      - Loose fasteners.
      - Poor accuracy and finish of the work.
      - Noise, and discomfort to people.
      - Cracks in foundations and buildings.
    any: 4
    each: 0.5
  - say: Methods of reducing it
    points:
      - Balance the moving parts.
      - Align the shafts, and replace worn parts.
      - Keep the running speed away from the natural frequency.
      - Fit dampers or shock absorbers.
      - Mount the machine on isolators.
      - Provide a heavy, rigid foundation.
    any: 4
    each: 0.5
