# What `stepmark check` calls absurd, unless a given or step says what is `plausible` for it.
# The first entry with the value's dimension applies; `symbols` narrows an entry to names that start so.
# The bounds are loose on purpose: they are there to catch a wrong unit, not an unusual design.
# A result that is `positive` may still be negative where the wording has one of the `signed` words.
format: 1
limits:
  - {what: an elastic modulus, unit: GPa, symbols: [E, G, K, C, Y], most: 1500}
  - {what: a pressure or stress, unit: MPa, most: 5000}
  - what: a length
    unit: m
    least: 1e-8
    most: 1e7
    positive: true
    signed: [fall, rise, level, staff, latitude, departure, northing, easting, coordinate, correction, error, misclosure,
             traverse, tape, image, lens, lense, mirror, focal, displacement, deflection, deviation, change, elevation, position]
  - {what: an area, unit: m^2, least: 1e-12, most: 1e10}
  - {what: a mass, unit: kg, least: 1e-7, most: 1e9, positive: true}
  - {what: a density, unit: kg/m^3, least: 0.01, most: 25000, positive: true}
  - {what: a time, unit: s, most: 1e10, positive: true}
  - {what: a speed, unit: m/s, most: 2e4}
  - {what: an acceleration, unit: m/s^2, most: 1e7}
  - {what: a speed of rotation, unit: rad/s, most: 1e7}
  - {what: a force, unit: N, least: 1e-6, most: 1e8}
  - {what: a torque or an energy, unit: N*m, most: 1e12}
  - {what: a power, unit: W, least: 1e-9, most: 2e9, positive: true}
  - {what: a current, unit: A, most: 1e6}
  - {what: a voltage, unit: V, most: 2e6}
  - {what: a resistance, unit: ohm, most: 1e12}
# A question that gives one of these is about atoms or planets, and the sizes above do not bound it.
constants:
  - {what: the speed of light, value: 3e8, unit: m/s}
  - {what: the Planck constant, value: 6.63e-34, unit: J*s}
  - {what: the charge of the electron, value: 1.6e-19, unit: C}
  - {what: the mass of the electron, value: 9.11e-31, unit: kg}
  - {what: the mass of the proton, value: 1.67e-27, unit: kg}
  - {what: the Boltzmann constant, value: 1.38e-23, unit: J/K}
  - {what: the constant of gravitation, value: 6.67e-11, unit: N*m^2/kg^2}
  - {what: the mass of the earth, value: 5.97e24, unit: kg}
