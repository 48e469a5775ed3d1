title: "تدريب: سلاسل الأبعاد"
pages: 1
text: تدور البكرة ② حول المحور ①، بين الحلقة ③ والحامل ④.
vary:
  washer: 3..5
  pulley: 26..44 step 2
  gap: 1..2 step 0,5
  t1: 0,1..0,2
  t2: 0,05..0,15 step 0,05
  wanted: 0,3..0,5
  t3: 0,05..0,15 step 0,05
  hub: 20..60 step 5
  play: 0,5..1,5 step 0,5
  start: ${10 + washer}
  end: ${start + pulley}
  wall: ${end + gap}
assembly:
  parts:
    1:
      name: المحور
      shape:
        - 2..10 d34
        - 10..$wall d18
        - thread $wall..${wall + 28} d12
    2: {name: البكرة, shape: $start..$end d18..50}
    3: {name: الحلقة, shape: washer 10..$start d18..30}
    4: {name: الحامل, shape: "$wall..${wall + 14} d12..54"}
    5: {name: الصامولة, shape: "nut ${wall + 14}..${wall + 24} d12..22"}
  conditions:
    JA: 2 to 4
questions:
  - chain: JA
    sizes: {JA: ±$wanted, A2: ±$t2, A3: 0/-$t1}
    want: positive
    points: 12
  - chain: JB = B1 - B2
    sizes: {B1: "${hub + play} +$t1/0", B2: $hub ±$t3}
    ask: [result]
    want: positive
    points: 8
