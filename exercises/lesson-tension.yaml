title: المد البسيط
header:
  subject: الهندسة الميكانيكية
  class: 3 تقني رياضي
numbering: sections
exercises:
  - title: التعريف وشرط المقاومة
    questions:
      - lesson: |
          تخضع قطعة للمد إذا أثرت فيها قوتان متساويتان ومتعاكستان على محورها، تعملان على __إطالتها__.
          ينشأ في مقطعها إجهاد __ناظمي__ موزع بانتظام. وتقاوم القطعة ما دام هذا الإجهاد لا يتجاوز __المقاومة التطبيقية__.
      - formula: σ = F / S ≤ R_p = R_e / s
        symbols:
          S: مساحة المقطع، بوحدة __mm²__.
          R_e: مقاومة حد __المرونة__.
          s: معامل __الأمن__.
      - {tension: 9 kN, diameter: 12, Re: 275, safety: 3, worked: true}
  - title: الاستطالة
    questions:
      - lesson: في المجال المرن تتناسب الاستطالة __طردا__ مع القوة ومع الطول، وتزول بزوال القوة.
      - formula: ΔL = (F × L) / (E × S)
        symbols:
          E: معامل المرونة الطولية، وهو للصلب نحو __200000 N/mm²__.
      - {tension: 15 kN, diameter: 16, length: "1,2 m", E: 200000}
  - title: تطبيقات
    questions:
      - {tension: 24 kN, Re: 355, safety: 4}
      - {tension: 18 kN, width: 30, height: 5, Rp: 110}
