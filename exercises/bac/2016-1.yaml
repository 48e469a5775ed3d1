# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: تثبيت ترس محوريا
year: 2016
topic: 1
assembly:
  parts:
    1: {name: الهيكل, shape: 2..28 d38..62}
    3: {name: الترس, shape: [33..60 d22..40, gear 39..55 d40..70]}
    4: {name: الحلقة, shape: washer 60..63 d15..34}
    5: {name: الصامولة, shape: nut 63..74 d14..25}
    6: {name: الخابور, shape: key 38..53 y7..13}
    10: {name: العمود, shape: [-6..33 d30, 33..58 d22, thread 58..79 d14]}
    12: {name: الوسادة, shape: [2..28 d30..38, bush 28..32 d30..46]}
  conditions:
    Ja:
      between: 10@58 to 4@60
      purpose: يجعل الحلقة ④ تضغط على الترس ③، فيُثبَّت محوريا وتكتمل وصلته الاندماجية.
questions:
  - heading: التحديد الوظيفي للأبعاد
    number: 5
  - chain: Ja
    points: 0,6
  - chain: Ja
    text: لماذا وُضع هذا الشرط؟
    ask: [purpose]
    points: 0,2
  - fit: Ø30 H7/f6
    text: التوافق بين القطعتين ⑫ و⑩ هو Ø30 H7/f6. استخرج الانحرافات، واحسب الخلوصين، ثم استنتج نوعه.
    deviations: table
    working: limits
    ask: [clearances, type]
    points: 0,5
  - question: هل يصلح هذا التوافق هنا؟ علل جوابك.
    answer: نعم، لأن العمود يجب أن يدور في الوسادة، والخلوص مضمون بينهما.
    lines: 2
    points: 0,2
