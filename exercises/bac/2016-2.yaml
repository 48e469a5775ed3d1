# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: عجلة على حلقة إسناد
year: 2016
topic: 2
assembly:
  parts:
    1: {name: الهيكل, shape: [0..12 d16..60, 12..27 d36..60]}
    2: {name: المحور, shape: [-6..0 d26, 0..53 d16]}
    3: {name: الحلقة المرنة, shape: circlip 44.5..45.7 d14..23}
    7: {name: حلقة الإسناد, shape: washer 12..15 d16..33}
    9: {name: العجلة, shape: [15..30 d16..29, gear 30..44 d16..64]}
  conditions:
    JA:
      between: 1@27 to 9@30
      purpose: يمنع احتكاك العجلة ⑨ بالهيكل ① أثناء دورانها.
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 4
  - chain: JA
    text: لماذا وضع المصمم الشرط JA المبين في الرسم التالي؟
    ask: [purpose]
    drawing: no
    points: 0,2
  - chain: JA
    ask: [chain]
    points: 0,6
  # The booklet swaps the two limits of A1 in its working; its result is right.
  - chain: JA
    text: احسب البعد المجهول A1 الذي يحقق هذا الشرط.
    ask: [equation, result]
    sizes:
      JA: 3 ±0,2
      A7: 3 +0,1/0
      A9: 15 ±0,1
    points: 0,8
