title: حسابات متسلسلة
header:
  subject: الهندسة الميكانيكية
  duration: ساعة واحدة
exercises:
  - title: رافعة بطبلة
    text: يدير محرك طبلة رافعة عبر مخفض سرعة، فيلتف الحبل على الطبلة وترتفع الحمولة.
    pi: 3,14
    given:
      Pm: 2,2 kW (استطاعة المحرك)
      Nm: 1440 tr/min (سرعته)
      r: 1/30 (نسبة النقل)
      eta: 85 % (المردود)
      D: 250 mm (قطر الطبلة)
    questions:
      - calculate: Ns = r * Nm
        text: احسب سرعة دوران الطبلة Ns.
        points: 1
      - calculate: omega = pi * Ns / 30
        text: احسب سرعتها الزاوية ω.
        units: typed
        unit: rad/s
        points: 1
      - calculate: Ps = eta * Pm
        text: احسب الاستطاعة Ps التي تصل إلى الطبلة بالواط.
        unit: W
        points: 1
      - calculate: Ps = Cs * omega
        text: احسب المزدوجة Cs على محور الطبلة.
        unit: N.m
        points: 2
      - calculate: Cs = F * D / 2
        text: ما أكبر قوة يرفعها الحبل؟
        unit: N
        points: 2
      - calculate: tau = 16 * Cs / (pi * d^3)
        text: محور الطبلة مملوء. احسب قطره d الذي يبلغ عنده الإجهاد المماسي القيمة التالية.
        given: {tau: 60 N/mm²}
        units: {Cs: N.mm}
        unit: mm
        show: formula
        points: 3
  - title: خراطة محور
    text: نخرط محورا في تمريرة واحدة.
    given:
      Vc: 90 m/min (سرعة القطع)
      D: 36 mm (القطر)
      f: 0,15 mm/tr (التغذية)
      L: 120 mm (طول التمريرة)
    questions:
      - calculate: N = 1000 * Vc / (pi * D)
        text: احسب سرعة الدوران N.
        units: typed
        unit: tr/min
        points: 2
      - calculate: Vf = N * f
        text: احسب سرعة التغذية Vf.
        points: 2
      - calculate: t = L / Vf
        text: احسب زمن التمريرة بالثواني.
        unit: s
        points: 2
      - calculate: N = 1000 * Vc / (pi * D)
        text: أقرب سرعة دوران في المخرطة هي التالية. احسب سرعة القطع الحقيقية.
        given:
          N: 800 tr/min
          Vc: "?"
        units: typed
        unit: m/min
        points: 4
