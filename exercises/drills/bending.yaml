title: "تدريب: الانحناء المستوي البسيط"
pages: 1
vary:
  span: 80 | 100
  at: 20..60 step 10
  overhang: 20..50 step 10
  first: 400..1200 step 40
  second: 120..400 step 40
questions:
  - bending: ${span + overhang}
    supports: 0 $span
    loads:
      - $first N at $at
      - $second N at ${span + overhang}
    points: 6 8 3 3
