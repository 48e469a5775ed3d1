title: التوافقات وفق ISO
header:
  subject: الهندسة الميكانيكية
  duration: ساعة ونصف
exercises:
  - title: قراءة جدول الانحرافات
    text: تنزلق بكرة على عمودها.
    questions:
      - fit: Ø19 H7/h6
        deviations: table
        ask: limits
        points: 3
      - fit: Ø22 H7/g6
        deviations: table
        unit: um
        ask: [clearances, type, zones]
        points: 3
  - title: أنواع التوافق
    questions:
      - fit: Ø15 H7/k6
        ask: [clearances, type, system]
        points: 2,5
      - fit: Ø20 H7/p6
        ask: [clearances, type, zones]
        points: 2,5
      - table:
          - نوع التوافق | الخلوص الأقصى | الخلوص الأدنى
          - خلوصي | موجب | __موجب أو معدوم__
          - __ترددي__ | موجب | سالب
          - بالشد | __سالب أو معدوم__ | سالب
        points: 3
  - title: وسادة على عمود
    text: يدور عمود داخل وسادة من البرونز CuSn9P.
    questions:
      - fit: Ø30 H7/f6
        working: limits
        deviations: table
        ask: [clearances, type]
        points: 4
      - question: هل يصلح هذا التوافق لهذا التركيب؟ علل جوابك.
        answer: نعم يصلح، لأن بين القطعتين خلوصا في كل الحالات، فيدور العمود بحرية ويبقى مكان لطبقة الزيت.
        points: 2
