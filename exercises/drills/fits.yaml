title: "تدريب: أنواع التوافق"
pages: 1
# Each copy has one fit of each type.
vary:
  d1: 12..80 step 2
  d2: 10..120 step 5
  d3: 14..100 step 2
  s1: e8 | f7 | g6 | js6 | k6 | m6 | p6 | r6 | s6
  s2: e8 | f7 | g6 | js6 | k6 | m6 | p6 | r6 | s6
  h3: F8 | G7 | K7 | M7 | P7 | R7
questions:
  - fit: Ø$d1 H7/$s1
    ask: [limits, clearances, type]
    deviations: table
    want: clearance
    points: 9
  - fit: Ø$d2 H7/$s2
    ask: [clearances, type]
    want: interference
    points: 5
  - fit: Ø$d3 $h3/h6
    ask: [clearances, type, system]
    want: transition
    points: 6
