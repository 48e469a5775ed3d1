# Every mechanism that `assembly: NAME` takes. Each file under mechanisms/ also builds alone.
title: معرض الآليات
exercises:
  - include: mechanisms/idler-pulley.yaml
  - include: mechanisms/gear-and-nut.yaml
  - include: mechanisms/two-bearings.yaml
  - include: mechanisms/bearing-and-circlip.yaml
  - include: mechanisms/shouldered-bush.yaml
  - include: mechanisms/clevis-and-pin.yaml
  - include: mechanisms/tenon-and-slot.yaml
  - include: mechanisms/slide-and-keeper.yaml
  - include: mechanisms/screw-in-blind-hole.yaml
  - include: mechanisms/key-in-keyway.yaml
  - include: mechanisms/roller-on-fork.yaml
  - include: mechanisms/coupling.yaml
