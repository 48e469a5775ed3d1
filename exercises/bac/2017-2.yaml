# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: عجلة ولجاف على عمود
year: 2017
topic: 2
header:
  class: الثالثة تقني رياضي
  subject: الهندسة الميكانيكية
assembly:
  parts:
    7: {name: العجلة, shape: [16..46 d24..40, gear 21..41 d40..72]}
    11: {name: العمود, shape: [0..16 d34, 16..54 d24, thread 54..77 d16]}
    12: {name: اللجاف, shape: 46..56 d24..36}
    13: {name: الحلقة, shape: washer 56..59 d17..38}
    14: {name: الصامولة, shape: nut 59..72 d16..28}
    15: {name: الخابور, shape: key 22..40 y8..15}
  conditions:
    JA: 14@72 to 11@77
    JB: 11@54 to 13@56
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 5
  - chain: JA
    ask: [chain]
    points: 0,8
  - chain: JB
    text: أنجز سلسلة الشرط JB، واكتب معادلته، ثم احسب البعد B11 للعمود ⑪.
    sizes:
      JB: 2 ±0,4
      B7: 30 +0,1/-0,2
      B12: 10 ±0,1
    points: 0,6 0,2 0,3 0,3 0,2
