format: 1
id: chain-length-in-links
subject: Theory of Machines
topic: chain-drives
bloom: apply
marks: 4
also_for: [6]
family: chain-layout
text: |
  A roller chain of {{ p }} pitch joins sprockets of {{ T1 }} and {{ T2 }} teeth, whose centres are to be at least
  {{ x }} apart. Find the pitch circle diameters of the sprockets, the least even number of links and the length
  of the chain.
given:
  p:    {choices: [12.7, 15.875, 19.05, 25.4], unit: mm}
  T1:   {range: [17, 25]}
  T2:   {range: [38, 76], step: 2}
  span: {range: [32, 48], step: 4, hidden: true}
  x:    {eq: span*p, round: 10, unit: mm}
system: N-mm
steps:
  - say: Pitch circle diameters
    passage: One pitch is a chord of the pitch circle, and subtends $360^\circ/T$ at its centre.
    eq: [d1 = p/sin(180 deg/T1), d2 = p/sin(180 deg/T2)]
    unit: mm
    marks: 1.5
  - say: Number of links
    passage: An even number lets the ends be joined without an offset link.
    eq: K = (T1 + T2)/2 + 2*x/p + p/x*((T2 - T1)/(2*pi))^2
    round_up: even
    marks: 2
  - say: Length of the chain
    eq: L = K*p
    unit: mm
    marks: 0.5
answers: [d1, d2, K, L]
note: Some books write the last term of $K$ as $(d_2 - d_1)^2/(4\,x\,p)$, which gives the same number of links.
mistakes:
  - {name: used 360° for 180° in the larger diameter, eq: d2 = p/sin(360 deg/T2)}
  - {name: took the pitches as arcs of the smaller pitch circle, eq: d1 = p*T1/pi}
  - {name: did not round the number of links, eq: L = p*((T1 + T2)/2 + 2*x/p + p/x*((T2 - T1)/(2*pi))^2)}
examples:
  - given: {p: 15.875, T1: 19, T2: 48, x: 640}
    expect: {d1: 96.45, d2: 242.7, K: 116, L: 1842}
