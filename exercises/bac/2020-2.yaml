# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: بكرة في طرف عمود
year: 2020
topic: 2
assembly:
  parts:
    1: {name: الهيكل, shape: [4..12 d40..60, 12..28 d47..60]}
    2: {name: المدحرجة, shape: bearing 12..26 d20..47}
    3: {name: العمود, shape: [-4..12 d27, 12..25 d20, 25..58 d19, thread 58..79 d12]}
    4:
      name: البكرة
      shape: outline 26 9,5; 60 9,5; 60 31; 55 31; 51 21; 44 21; 40 31; 35 31; 35 14; 26 14
    5: {name: الخابور, shape: key 36..53 y6..11.5}
    6: {name: الحلقة, shape: washer 60..63 d13..30}
    7: {name: الصامولة, shape: nut 63..73 d12..22}
  conditions:
    JA: 3@58 to 6@60
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 6
  - fit: Ø19 H7/h6
    text: تُركَّب البكرة ④ على العمود ③ بالتوافق Ø19 H7/h6. استخرج الانحرافات واملأ الجدول.
    deviations: table
    ask: [limits]
    points: 1,2
  - chain: JA
    points: 0,8
