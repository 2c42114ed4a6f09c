format: 1
id: flywheel-energy-derivation
subject: Theory of Machines
topic: flywheels
bloom: apply
marks: 4
family: fluctuation
keep_apart: [flywheel-rim-stress]
text: >-
  Show that the maximum fluctuation of energy of a flywheel is $\Delta E = m k^2 \omega^2 C_s$, where the symbols
  have their usual meanings.
answer:
  - say: Energy of the flywheel
    passage: >-
      A flywheel of mass $m$ and radius of gyration $k$ has a moment of inertia $I = mk^2$. At an angular speed
      $\omega$ its kinetic energy is $\frac{1}{2}I\omega^2$.
    marks: 1
  - say: Change of energy
    passage: |
      Between the greatest speed $\omega_1$ and the least speed $\omega_2$ of a cycle,

      $$\Delta E = \frac{1}{2}I(\omega_1^2 - \omega_2^2) = I\,\frac{\omega_1 + \omega_2}{2}\,(\omega_1 - \omega_2)$$
    marks: 1
  - say: Mean speed and fluctuation of speed
    passage: >-
      The mean speed is $\omega = (\omega_1 + \omega_2)/2$. The coefficient of fluctuation of speed is
      $C_s = (\omega_1 - \omega_2)/\omega$, so $\omega_1 - \omega_2 = \omega\,C_s$.
    marks: 1
  - say: Result
    passage: Substituting these gives $\Delta E = I\omega^2 C_s = m k^2 \omega^2 C_s$.
    marks: 1
