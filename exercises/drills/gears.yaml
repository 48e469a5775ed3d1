title: "تدريب: مميزات المتسننات"
pages: 1
vary:
  m: 1,5 | 2 | 2,5 | 3
  pinion: 17..30
  wheel: 41..79
  n: 2 | 3 | 4
  small: 14..26 step 2
  times: 2 | 3
questions:
  - gears: {spur: 1-2, m: $m, Z1: $pinion, a: "${m * (pinion + wheel) / 2}"}
    ask: [Z, d, da, df]
    points: 10
  - gears: {bevel: 3-4, m: $n, Z3: $small, r: 1/$times}
    ask: [Z, d, delta, da]
    points: 10
