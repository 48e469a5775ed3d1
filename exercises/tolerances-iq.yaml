title: التفاوتات والتوافقات
style: iq
header:
  subject: القياسات
  duration: ساعة ونصف
exercises:
  - title: حدود المقاس
    questions:
      - size: 80 +0.075/-0.125
        points: 10
      - size:
          nominal: 125
          max: 125.035
          tolerance: 0.024
        points: 15
      - size: [40 N7, 55 E9]
        deviations: given
        points: 20
  - title: نوع التوافق ونظامه
    questions:
      - fit:
          hole: 140 +0.24/+0.125
          shaft: 140 +0.06/0
        ask: [type, clearances]
        points: 15
      - fit: 35 H9/d9
        deviations: table
        ask: [type, clearances, system]
        points: 20
      - fit: 60 R7/h6
        ask: [limits, type, clearances, system, zones]
        points: 20
