title: التمرين الأول
questions:
  - fit: Ø25 H7/g6
