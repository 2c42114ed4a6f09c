id: weak-acid
subject: chemistry
marks: 3
text: |
  Find the degree of dissociation, the hydrogen ion concentration and the pH of {{ C }} acetic acid. $K_a$ = {{ K_a }}.
given:
  C: {choices: [0.01, 0.05, 0.1], unit: mol/L, use: mol/L}
  K_a: {value: 1.8e-5, unit: mol/L, use: mol/L}
steps:
  - say: Ostwald's dilution law
    eq: K_a = C*alpha^2/(1 - alpha)
    find: alpha
    marks: 1
  - say: Hydrogen ions
    eq: H = C*alpha
    unit: mol/L
    marks: 1
  - say: pH
    eq: pH = -log10(H)
    empirical: true
    marks: 1
answers: [alpha, H, pH]
examples:
  # Worked in plain Python: alpha=(-1.8e-5+sqrt(1.8e-5**2+4*C*1.8e-5))/2/C; H=C*alpha; pH=-log10(H)
  - given: {C: 0.01}
    expect: {alpha: 0.0415359517, H: 0.000415359517, pH: 3.38157583}
