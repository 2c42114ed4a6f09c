format: 1
id: kerala-school-and-calculus
subject: Basic Mathematics
topic: functions
bloom: remember
marks: 2
text: State two contributions of Indian mathematicians to the ideas of calculus.
answer:
  points:
    - Madhava of Sangamagrama, founder of the Kerala school, found the infinite series for the sine and the cosine.
    - 'Madhava found the series for the inverse tangent, which gives $\frac{\pi}{4} = 1 - \frac{1}{3} + \frac{1}{5} - \cdots$'
    - Bhaskara II used the instantaneous motion (*tatkalika gati*) of a planet, taking a small change in $\sin\theta$ as $\cos\theta$ times the change in $\theta$.
    - Jyeshthadeva's *Yuktibhasha* derives Madhava's series by dividing a length into very many small parts and adding them.
  each: 1
  any: 2
