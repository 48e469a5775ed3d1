title: "تدريب: المد البسيط"
pages: 1
vary:
  force: 8..30
  d: 12..24 step 2
  Re: 235 | 275 | 355
  length: 400..1500 step 100
  load: 10..40 step 2
  s: 2..4
questions:
  - {tension: $force kN, diameter: $d, length: $length, E: 200000, Re: $Re, safety: 3, points: 12}
  - {tension: $load kN, Re: $Re, safety: $s, points: 8}
