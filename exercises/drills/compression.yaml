title: "تدريب: الانضغاط البسيط"
pages: 1
vary:
  force: 20..60 step 2
  outer: 28..40 step 2
  wall: 3..6
  Re: 200 | 240 | 300
  load: 10..36 step 2
  width: 12..24 step 2
questions:
  - {compression: $force kN, diameter: $outer, bore: "${outer - 2 * wall}", Re: $Re, safety: 3, points: 12}
  - {compression: $load kN, width: $width, Re: $Re, safety: 4, points: 8}
