title: الانضغاط البسيط
header:
  subject: الهندسة الميكانيكية
  class: 3 تقني رياضي
numbering: sections
exercises:
  - title: التعريف وشرط المقاومة
    questions:
      - lesson: |
          تخضع قطعة للانضغاط إذا أثرت فيها قوتان متساويتان ومتعاكستان على محورها، تعملان على __تقصيرها__.
          يحسب إجهادها كما في المد، بشرط أن تكون __قصيرة__، لأن القطعة الطويلة الرفيعة __تنحني__ قبل أن تنسحق.
      - formula: σ = F / S ≤ R_p
        symbols:
          S: مساحة المقطع، دون __الفراغ__ إن كانت القطعة مجوفة.
          R_p: المقاومة التطبيقية للانضغاط.
      - {compression: 30 kN, diameter: 30, bore: 20, Re: 240, safety: 3, worked: true}
  - title: تطبيقات
    questions:
      - {compression: 12 kN, width: 16, height: 10, Rp: 70}
      - {compression: 45 kN, Re: 300, safety: 4}
      - {compression: 60 kN, diameter: 40, length: 80, E: 100000}
