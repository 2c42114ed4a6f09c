format: 1
id: belt-tension-ratio-derivation
subject: Theory of Machines
topic: belt-drives
bloom: apply
marks: 6
family: belt-tension-ratio
keep_apart: [belt-initial-tension, belt-maximum-power, belt-power, belt-width, belt-width-from-layout]
text: With a neat sketch, derive the relation $T_1/T_2 = e^{\mu\theta}$ for a flat belt that is about to slip on its pulley. Neglect centrifugal tension.
answer:
  - figure: {file: belt-element-forces.svg, caption: Forces on a flat belt}
    marks: 1.5
  - say: Forces on an element
    passage: Let $T_1$ and $T_2$ be the tight-side and slack-side tensions, $\theta$ the angle of lap in radians, and $\mu$ the coefficient of friction. A short element PQ subtends $\delta\theta$ at the centre. On it act the tensions $T$ and $T + \delta T$, the normal reaction $R$ and the friction $\mu R$.
    marks: 0.5
  - say: Resolving along the radius
    passage: |
      $$R = (T + \delta T)\sin\frac{\delta\theta}{2} + T\sin\frac{\delta\theta}{2}$$

      For a small angle, $\sin(\delta\theta/2) \approx \delta\theta/2$, and the product $\delta T\,\delta\theta$ is negligible. So $R = T\,\delta\theta$.
    marks: 1.5
  - say: Resolving along the tangent
    passage: |
      $$\mu R = (T + \delta T)\cos\frac{\delta\theta}{2} - T\cos\frac{\delta\theta}{2}$$

      For a small angle, $\cos(\delta\theta/2) \approx 1$. So $\mu R = \delta T$.
    marks: 1
  - say: Eliminating the reaction
    passage: The two results give $\delta T / T = \mu\,\delta\theta$.
    marks: 0.5
  - say: Integrating over the angle of lap
    passage: |
      $$\int_{T_2}^{T_1} \frac{dT}{T} = \mu \int_0^{\theta} d\theta$$

      So $\ln(T_1/T_2) = \mu\theta$, or $T_1/T_2 = e^{\mu\theta}$.
    marks: 1
