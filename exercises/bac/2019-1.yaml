# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: عمود على وسادتين
year: 2019
topic: 1
assembly:
  parts:
    6: {name: الهيكل, shape: [0..14 d22..76, 14..52 d64..76]}
    7: {name: الغطاء, shape: 52..64 d22..76}
    12: {name: العمود, shape: [-12..18 d16, 18..25 d26, 25..45 d20, 45..68 d16]}
    13: {name: وسادة, shape: [0..14 d16..22, bush 14..18 d16..30]}
    14: {name: وسادة, shape: [bush 48..52 d16..30, 52..64 d16..22]}
    19: {name: العجلة, shape: [25..47 d20..32, gear 29..43 d32..58]}
  conditions:
    JB: 19@47 to 14@48
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 5
  - chain: JB
    points: 1
  - fit: Ø20 H7/p6
    text: تُركَّب العجلة ⑲ على العمود ⑫ بالتوافق Ø20 H7/p6. احسب خلوصيه، ثم استنتج نوعه.
    ask: [clearances, type]
    points: 0,5
  - heading: تعيين المواد
  - material: EN-GJL 250
    text: "اشرح تعيين مادة الهيكل ⑥:"
    points: 0,4
