id: one
marks: 4
text: Why?
answer: {points: [{text: a, marks: 1}, {text: b, marks: 2}, {text: c, marks: 1}]}