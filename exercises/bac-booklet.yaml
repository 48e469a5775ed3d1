title: التحديد الوظيفي للأبعاد والمواد
header:
  subject: التكنولوجيا (هندسة ميكانيكية)
  class: الثالثة تقني رياضي
cover:
  subtitle: تمارين من دورات البكالوريا، 2016 إلى 2020
  note: |
    الرسوم في هذا الكتيب بديلة، وليست رسوم المواضيع الرسمية. وُضعت بأرقام القطع والشروط الواردة في الأسئلة، فقد تختلف سلاسلها عن سلاسل التصحيح الرسمي. والنقاط مقترحة، وليست السلم الرسمي.
contents: true
resources: true
numbering: bac
exercises:
  - include: bac/2020-1.yaml
  - include: bac/2020-2.yaml
  - include: bac/2019-1.yaml
  - include: bac/2019-2.yaml
  - include: bac/2018-1.yaml
  - include: bac/2018-2.yaml
  - include: bac/2017-1.yaml
  - include: bac/2017-2.yaml
  - include: bac/2017-exceptional-1.yaml
  - include: bac/2017-exceptional-2.yaml
  - include: bac/2016-1.yaml
  - include: bac/2016-2.yaml
