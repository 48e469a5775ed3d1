# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: عمود بكرة على وسادتين
year: 2017 الاستثنائية
topic: 2
assembly:
  parts:
    4: {name: العمود, shape: [0..10 d34, 10..59 d22, 59..76 d16, thread 76..94 d12]}
    5:
      name: البكرة
      shape: outline 59 8; 78 8; 78 28; 74 28; 71 20; 66 20; 63 28; 59 28
    6: {name: الصامولة, shape: nut 78..88 d12..24}
    7: {name: وسادة, shape: [bush 10..14 d22..38, 14..29 d22..29]}
    8: {name: وسادة, shape: [39..54 d22..29, bush 54..58 d22..38]}
    9: {name: الهيكل, shape: 14..54 d29..52}
  conditions:
    JB: 8@58 to 5@59
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 5
  - chain: JB
    points: 0,8
  # The booklet calls H7/m6 tight; by its limits it is a transition fit.
  - choose-fit:
      - {label: Ø1, use: turning}
      - {label: Ø2, use: mallet}
    text: للوسادتين ⑦ و⑧ قطر داخلي Ø1 وقطر خارجي Ø2. سجل التوافق المناسب لكل قطر ونوعه.
    points: 0,4
  - heading: تعيين المواد
  - material: Al Si 10 Mg
    text: "اشرح تعيين مادة الهيكل ⑨:"
    points: 0,4
  - material: 35 Cr Mo 4
    text: "اشرح تعيين مادة العمود ④:"
    points: 0,4
