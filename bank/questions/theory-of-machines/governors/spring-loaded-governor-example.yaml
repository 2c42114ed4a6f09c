format: 1
id: spring-loaded-governor-example
subject: Theory of Machines
topic: governors
bloom: remember
marks: 1
family: governor-types
keep_apart: [hartnell-governor]
text: Which of these is a spring-loaded governor?
options:
  right: Hartnell governor
  wrong: [Watt governor, Porter governor, Proell governor]
