format: 1
id: gear-drive-merits
subject: Theory of Machines
topic: gear-drives
bloom: understand
marks: 4
family: drives-compared
text: Give any two advantages and any two disadvantages of a gear drive over a belt drive, with a reason for each.
answer:
  - say: Advantages
    points:
      - The velocity ratio is exact, because the teeth cannot slip.
      - It carries more power in less space, because it does not rely on friction.
      - It is more efficient, because nothing is lost in slip or creep.
    any: 2
    each: 1
  - say: Disadvantages
    points:
      - It costs more, because the teeth must be cut and aligned accurately.
      - It does not suit a long centre distance, because the wheels must touch.
      - It passes on shocks and overloads, because it can neither stretch nor slip.
      - It needs lubrication, because the teeth slide on each other.
    any: 2
    each: 1
