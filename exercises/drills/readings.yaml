title: "تدريب: قراءة أجهزة القياس"
pages: 1
style: iq
vary:
  caliper: 5..120 step 0.05
  micrometer: 2..24 step 0.01
  dial: 1..9 step 0.01
questions:
  - {reading: vernier, resolution: 0.05, value: $caliper, points: 3}
  - {reading: micrometer, value: $micrometer, points: 3}
  - {reading: dial, value: $dial, points: 3}
