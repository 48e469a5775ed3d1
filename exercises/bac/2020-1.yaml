# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: ترس حر على عمود ثابت
year: 2020
topic: 1
assembly:
  parts:
    1: {name: الهيكل, shape: 0..20 d15..56}
    8: {name: العمود, shape: [0..20 d15, 20..25 d28, 25..60 d18]}
    9: {name: الترس, shape: [25..49 d18..34, gear 30..44 d34..60]}
    10: {name: الحلقة, shape: washer 49..52 d18..30}
    11: {name: الحلقة المرنة, shape: circlip 52.5..53.7 d16..25}
  conditions:
    Ja: 10 to 11
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 5
  - chain: Ja
    points: 0,8
  # The booklet prints this fit after the next exercise; its number, 2.5, places it here.
  - fit: Ø15 H7/k6
    text: يُركَّب العمود ⑧ في الهيكل ① بالتوافق Ø15 H7/k6. احسب خلوصيه، ثم استنتج نوعه.
    ask: [clearances, type]
    points: 0,5
