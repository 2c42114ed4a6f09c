format: 1
id: normal-mean-from-a-percentage
subject: Applied Mathematics
topic: probability-distributions
bloom: apply
marks: 4
family: normal-short
text: >
  A machine fills bags with cement. The masses are normally distributed, with standard deviation {{ sigma }} kg, and
  {{ percent }} % of the bags hold less than {{ x1 }} kg. Find the mean mass. The area under the standard normal curve from $z = 0$ to
  $z = {{ u }}$ is {{ A }}.
given:
  x1: {choices: [25, 40, 50]}
  sigma: {choices: [0.2, 0.4, 0.5, 0.6, 0.8]}
  u: {range: [1.1, 2.3], step: 0.1}
  A: {eq: erf(u/sqrt(2))/2, round: 0.0001}
  percent: {eq: 100*(0.5 - A), decimals: 2}
given_data: false
steps:
  - passage: >
      The tail below {{ x1 }} kg has the area {{ percent }}/100. So the area between that mass and the mean is
      $0.5 - {{ percent }}/100 = {{ A }}$.
    marks: 1
  - passage: This is the area from 0 to $u = {{ u }}$, and the mass lies below the mean.
    eq: z = -u
    figure:
      draw: plot
      with: {x: [-3.5, 3.5], curves: exp(-x^2/2), shade: {to: z}, ticks: x, x_title: '*z*', y_title: ''}
    marks: 1
  - {say: Mean mass, eq: z = (x1 - mu)/sigma, find: mu, decimals: 2, so: 'The mean mass is {{ mu }} kg.', marks: 2}
answers:
  mu: {accept: 0.01}
mistakes:
  - {name: took z as positive, eq: z = u}
examples:
  - given: {x1: 50, sigma: 0.4, u: 1.5}
    expect: {percent: 6.68, mu: 50.6}
