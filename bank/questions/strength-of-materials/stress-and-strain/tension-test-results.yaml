format: 1
id: tension-test-results
subject: Strength of Materials
topic: stress-and-strain
bloom: understand
marks: 4
text: |
  A mild steel specimen has a diameter of {{ d }} and a gauge length of {{ L }}. In a tension test it yields at
  {{ P_y }}, and the greatest load is {{ P_u }}. After it breaks, the gauge length is {{ L_f }} and the diameter at
  the neck is {{ d_f }}. Find the yield stress, the ultimate stress, the percentage elongation and the percentage
  reduction in area.
system: N-mm
given:
  d: {choices: [12, 14, 16, 20], unit: mm}
  L: {eq: 5*d, unit: mm}
  f_y: {range: [250, 300], step: 10, unit: MPa, hidden: true}
  f_u: {range: [410, 480], step: 10, unit: MPa, hidden: true}
  stretch: {range: [1.22, 1.32], step: 0.02, hidden: true}
  neck: {choices: [0.65, 0.7, 0.75], hidden: true}
  P_y: {eq: f_y*pi*d^2/4, unit: kN, round: 1}
  P_u: {eq: f_u*pi*d^2/4, unit: kN, round: 1}
  L_f: {eq: stretch*L, unit: mm, round: 1}
  d_f: {eq: neck*d, unit: mm, round: 0.1}
steps:
  - say: Original area
    eq: A = pi*d^2/4
    unit: mm^2
    marks: 0.5
  - say: Yield and ultimate stresses
    eq:
      - sigma_y = P_y/A
      - sigma_u = P_u/A
    unit: N/mm^2
    marks: 1.5
  - say: Percentage elongation
    eq: p_L = (L_f - L)/L*100
    unit: '%'
    marks: 1
  - say: Percentage reduction in area
    eq:
      - A_f = pi*d_f^2/4
      - p_A = (A - A_f)/A*100
    unit: {A_f: mm^2, p_A: '%'}
    marks: 1
answers: [sigma_y, sigma_u, p_L, p_A]
mistakes:
  - name: divided by the final length
    eq: p_L = p_L*L/L_f
examples:
  - given: {d: 20, L: 100, P_y: 85, P_u: 141, L_f: 132, d_f: 15}
    expect: {sigma_y: 270.56, sigma_u: 448.82, p_L: 32, p_A: 43.75}
