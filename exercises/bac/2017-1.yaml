# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: عجلة خارج الهيكل
year: 2017
topic: 1
assembly:
  parts:
    1: {name: الهيكل, shape: 14..42 d33..58}
    7: {name: العجلة, shape: [44..70 d22..38, gear 50..64 d38..66]}
    8: {name: الوسادة, shape: [bush 10..14 d26..42, 14..40 d26..33]}
    9: {name: الحلقة, shape: washer 70..73 d15..32}
    10: {name: الصامولة, shape: nut 73..84 d14..25}
    11: {name: العمود, shape: [0..10 d36, 10..44 d26, 44..67 d22, thread 67..89 d14]}
    12: {name: الخابور, shape: key 49..63 y7..13}
  conditions:
    JA: 1@42 to 7@44
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 5
  - chain: JA
    points: 0,8
  - fit: Ø22 H7/g6
    text: التوافق بين القطعتين ⑦ و⑪ هو Ø22 H7/g6. استخرج الانحرافات، واحسب الخلوصين، ثم استنتج نوعه.
    deviations: table
    unit: um
    ask: [clearances, type]
    points: 0,5
  - heading: تعيين المواد
  - material: Cu Sn 10 P
    text: "اشرح تعيين مادة الوسادة ⑧:"
    points: 0,4
