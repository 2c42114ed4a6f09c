format: 1
id: bakhshali-two-iterations
subject: Applied Mathematics
topic: roots-of-equations
bloom: understand
marks: 4
family: bakhshali
text: >
  Find $\sqrt{ {{ S }} }$ by two iterations of the Bakhshali method, starting from $x_0 = {{ x0 }}$. Work to four decimal
  places.
given:
  x0: {choices: [10, 20, 30]}
  excess: {range: [45, 195], step: 2, hidden: true}
  S: {eq: x0^2 + excess}
require: [0.2*x0^2 < excess, excess < x0^2, 'Mod(sqrt(S), 1) > 0']
given_data: false
steps:
  - say: Bakhshali method
    repeat:
      eq: [h = (S - x^2)/(2*x), p = x + h, x = p - h^2/(2*p)]
      times: 2
    split: [1, 1.5, 1.5]
    so: So $\sqrt{ {{ S }} } \approx {{ x }}$.
answers: x
examples:
  - given: {x0: 10, excess: 75}
    expect: {x1: 13.2386, x: 13.2288}
