# The official figure is not reproduced: the mechanism below is a stand-in with the paper's part numbers.
numbering: bac
title: ذراع على برغي محوري
year: 2018
topic: 2
assembly:
  parts:
    21: {name: الحامل, shape: thread 36..60 d12..56}
    22: {name: الذراع, shape: 12..34 d24..46}
    23: {name: الوسادة, shape: [bush 8..12 d18..34, 12..32 d18..24]}
    24: {name: البرغي المحوري, shape: [hex 0..8 d30, 8..36 d18, thread 36..54 d12]}
  conditions:
    JA: 22 to 21
questions:
  - heading: تعيين المواد
    number: 5
  - material: CuSn9P
    text: "اشرح تعيين مادة الوسادة (23):"
    points: 0,4
  - heading: التحديد الوظيفي للأبعاد
  - chain: JA
    points: 0,8
