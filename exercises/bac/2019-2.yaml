# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: عجلة تحجزها حلقة مرنة
year: 2019
topic: 2
assembly:
  parts:
    2: {name: اللجاف, shape: 18..26 d30..42}
    3: {name: العمود, shape: [0..18 d38, 26..70 d30, 18..26 d30]}
    4: {name: العجلة, shape: [26..58 d30..48, gear 32..52 d48..82]}
    5: {name: الخابور, shape: key 32..52 y11..18}
    6: {name: الحلقة المرنة, shape: circlip 58.3..59.8 d27..42}
  conditions:
    JA: 4 to 6
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 5
  - fit: Ø30 H7/g6
    text: تُركَّب العجلة ④ على العمود ③ بالتوافق Ø30 H7/g6. احسب خلوصيه، ثم استنتج نوعه.
    ask: [clearances, type]
    points: 0,5
  - chain: JA
    points: 0,8
