title: حساب سلاسل الأبعاد
header:
  subject: الهندسة الميكانيكية
  duration: ساعة ونصف
exercises:
  - title: حساب الشرط
    questions:
      - chain: A = A1 + A2 - A3
        sizes:
          A1: 10 +0,3/-0,1
          A2: 56 ±0,1
          A3: 58 +0,5/-0,2
        worked: true
      - chain: خ = (خ2 + خ3 + خ4) - خ1
        sizes:
          خ1: 28 +0,3/-0,1
          خ2: 15 ±0,1
          خ3: 3 +0,5/-0,2
          خ4: 12 +0,3/-0,1
        points: 4
  - title: حساب بعد مجهول
    questions:
      - chain: JB = B7 + B12 - B11
        sizes:
          JB: 2 ±0,4
          B7: 30 ±0,2
          B12: 10 ±0,1
        points: 4
      - chain: JA = A1 - (A2 + A3)
        sizes:
          JA: min 0,5
          A2: 20 ±0,1
          A3: 5 0/-0,2
        points: 4
  - title: مراقبة شرط
    questions:
      - chain: JA = A1 - A2
        sizes:
          JA: 0,1..0,3
          A1: 20,2 ±0,1
          A2: 20 ±0,05
        points: 4
      - chain: J = (D - d)/2
        text: يمر محور قطره d في ثقب قطره D. احسب الخلوص نصف القطري J.
        sizes:
          D: 40 H8
          d: 36 0/-0,1
        points: 4
