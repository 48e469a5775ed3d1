title: البعد بسماح والتوافقات
numbering: sections
header:
  subject: الهندسة الميكانيكية
words:
  tolerance: فاصل السماح
  upper: الانحراف العلوي
  lower: الانحراف السفلي
  clearance: بالخلوص
exercises:
  - title: تمهيد
    questions:
      - lesson: |
          لا يعمل المنتج جيدا إلا إذا صُنعت عناصره ورُكِّبت وفق __شروط وظيفية__ محددة. فكر في قلم وغطائه، وفي عجلة دراجة ومحورها: أين يلزم الخلوص، وأين يلزم الشد؟
          لا تخرج من الآلة قطعتان متطابقتان، ومع ذلك تحل إحداهما محل الأخرى، وهذه هي __التبادلية__. ويكفي لتحقيقها أن يقع البعد الحقيقي بين __البعد الأقصى__ و__البعد الأدنى__.

  - title: البعد بسماح
    questions:
      - lesson: يُسجَّل مع كل بعد في الرسم التعريفي انحرافان، فيعرف الصانع الحدين اللذين لا يجوز تجاوزهما.
      - chart: size-terms
        gaps: true
      - size: 92 +2/-1
        worked: true
      # The lesson prints 90 with one deviation; its working shows +4 and +1.
      - size: [90 +4/+1, 95 -1/-4]
        ask: [values, zone]

  - title: التوافقات
    questions:
      - lesson: التوافق تجميع قطعتين لهما بعد اسمي واحد، تسمى الحاوية منهما __الجوف__ والمحتواة __العمود__.
      - table:
          - المقدار | من الحدود | من الانحرافات
          - فاصل سماح الجوف | Dmax − Dmin | __ES − EI__
          - فاصل سماح العمود | __dmax − dmin__ | es − ei
          - الخلوص الأقصى | Dmax − dmin | __ES − ei__
          - الخلوص الأدنى | __Dmin − dmax__ | __EI − es__
      - lesson: إذا بقي بين القطعتين فراغ دائما فالتوافق __بالخلوص__، وإذا كان العمود أكبر دائما فهو __بالشد__، وإذا أمكنت الحالتان فهو __ترددي__.
      - chart: fit-types
        gaps: true

  - title: التوافقات الموحدة وفق ISO
    questions:
      - lesson: يدل الحرف على __وضعية__ فاصل السماح بالنسبة إلى خط الصفر، ويدل العدد على __نوعيته__، أي اتساعه. للأجواف حروف __كبيرة__، وللأعمدة حروف __صغيرة__.
      - chart: hole-zones
        caption: وضعيات السماح للأجواف
      - chart: shaft-zones
        caption: وضعيات السماح للأعمدة
      - heading: تعيين التوافق
      - chart: designation
        gaps: true
      - size: [20 H7, 20 g6]
      - fit: 20 H7/g6
        ask: [clearances, type, zones]

  - title: نظاما التوافق
    questions:
      - lesson: |
          - في **نظام الجوف العادي** تكون وضعية الجوف دائما __H__، فانحرافه السفلي __معدوم__، ونغير وضعية العمود.
          - في **نظام العمود العادي** تكون وضعية العمود دائما __h__، فانحرافه العلوي __معدوم__، ونغير وضعية الجوف.
      - chart: systems

  - title: التوافقات الرئيسية
    questions:
      - chart: principal-fits
        text: في كل خانة نوعية العمود الذي يُركَّب مع الجوف المذكور في أعلى الجدول.

  - title: تطبيقات
    questions:
      - choose-fit:
          - {label: عمود في وسادة, use: turning}
          - {label: وسادة في هيكل, use: pressed}
          - {label: منزلق دقيق, size: 30, clearance: 0.005..0.045}
      - fit: 40 H7/m6
        deviations: table
        ask: [limits, clearances, type, system]
      - fit: 25 P7/h6
        ask: [clearances, type, system, zones]
