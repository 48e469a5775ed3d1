# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: عمود مخفض بين مدحرجتين
year: 2018
topic: 1
assembly:
  parts:
    1: {name: الهيكل, shape: [0..8 d24..84, 8..22 d47..84, 22..58 d72..84]}
    2: {name: العمود, shape: [-12..22 d20, 22..29 d32, 29..50 d26, 50..72 d20]}
    3: {name: العجلة المسننة, shape: [29..52 d26..38, gear 33..48 d38..66]}
    4: {name: مدحرجة, shape: bearing 8..22 d20..47}
    5: {name: مدحرجة, shape: bearing 60..74 d20..47}
    6: {name: الغطاء, shape: [58..75 d47..84, 75..82 d84]}
    7: {name: اللجاف, shape: 52..60 d20..29}
    8: {name: الخابور, shape: key 33..47 y9..15}
  conditions:
    JA: 5@74 to 6@75
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 5
  - fit: Ø26 H7/g6
    text: تُركَّب العجلة المسننة ③ على العمود ② بالتوافق Ø26 H7/g6. احسب خلوصيه، ثم استنتج نوعه.
    ask: [clearances, type]
    points: 0,5
  - chain: JA
    points: 1
  - heading: تعيين المواد
  - material: S 295
    text: "اشرح تعيين مادة الغطاء ⑥:"
    points: 0,3
