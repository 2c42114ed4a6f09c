id: selling-price
subject: costing
marks: 4
text: |
  A job takes material worth {{ M }} and labour worth {{ L }}. Factory overheads are {{ f }} of labour, and office overheads {{ o }} of factory cost. Find the selling price for a profit of {{ p }} on it.
given:
  M: {range: [40000, 150000], step: 250, unit: Rs}
  L: {range: [15000, 45000], step: 125, unit: Rs}
  f: {range: [50, 80], step: 5, unit: "%"}
  o: {range: [10, 20], step: 5, unit: "%"}
  p: {range: [10, 25], step: 5, unit: "%"}
steps:
  - say: Prime cost
    eq: PC = M + L
    unit: Rs
    marks: 1
  - say: Factory cost
    eq: FC = PC + f/100*L
    unit: Rs
    marks: 1
  - say: Total cost
    eq: TC = FC*(1 + o/100)
    unit: Rs
    marks: 1
  - say: Selling price
    eq: SP = TC + p/100*SP
    unit: Rs
    find: SP
    marks: 1
answers: [TC, SP]
examples:
  # Worked in plain Python: TC=(M+L*1.6)*1.1; SP=TC/.8
  - given: {M: 112250, L: 24375, f: 60, o: 10, p: 20}
    expect: {TC: 166375.0, SP: 207968.75}
