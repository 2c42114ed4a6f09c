id: nernst
subject: chemistry
marks: 3
text: |
  A Daniell cell has zinc ions at {{ Zn }} and copper ions at {{ Cu }}. The standard potentials are {{ E_Zn }} and {{ E_Cu }}. Find the emf, and the equilibrium constant for n = {{ n }}.
given:
  Zn: {choices: [0.1, 0.5, 1.0], unit: mol/L}
  Cu: {choices: [0.001, 0.01, 0.05], unit: mol/L}
  E_Zn: -0.76 V
  E_Cu: 0.34 V
  n: 2
steps:
  - say: Standard emf
    eq: E0 = E_Cu - E_Zn
    unit: V
    marks: 1
  - say: Nernst equation
    eq: E = E0 - 0.0591 V/n*log10(Zn/Cu)
    unit: V
    marks: 1
  - say: Equilibrium constant
    eq: log10(K) = n*E0/(0.0591 V)
    find: K
    marks: 1
answers: [E, K]
examples:
  # Worked in plain Python: E=1.1-.0591/2; K=10**(2.2/.0591)
  - given: {Zn: 0.1, Cu: 0.01}
    expect: {E: 1.07045, K: 1.67896755e+37}
