// The frame of the sheet: header, title and the heading of each exercise.

#let key-stamp(word) = if side == "key" {
  box(stroke: 0.9pt + ink-colour, inset: (x: 2.5mm), radius: 1mm, text(fill: ink-colour, weight: "bold", word))
}

#let running-header(title, stamp) = context {
  set text(size: 0.85em)
  place(bottom + left, dy: -0.8mm, key-stamp(stamp))
  if counter(page).get().first() > 1 {
    block(width: 100%, stroke: (bottom: 0.5pt), inset: (bottom: 0.8mm, left: 25mm), height: 6mm, clip: true, align(top, title))
  }
}

#let fill-in(label) = label + ": " + box(width: 1fr, baseline: 1.2mm, line(length: 100%, stroke: dots))

// `first` and `second` are the lines on the right and on the left.
#let masthead(title: none, logo: none, first: (), second: (), name: none, total: none) = {
  let lines(items) = items.filter(line => line != none).join(linebreak())
  if logo != none or (first + second).any(line => line != none) {
    block(below: 2mm, text(size: 0.92em, grid(
      columns: (1fr, auto, 1fr),
      align: (right + horizon, center + horizon, left + horizon),
      column-gutter: 3mm,
      lines(first), logo, lines(second),
    )))
  }
  if title != none {
    block(width: 100%, stroke: (y: 0.9pt), inset: (y: 1.6mm), align(center, text(size: 1.3em, weight: "bold", title)))
  }
  if name != none or total != none {
    block(above: 4mm, grid(columns: (1fr, auto), column-gutter: if total == none { 0pt } else { 8mm }, if name != none { fill-in(name) }, total))
  }
}

#let exercise-heading(title, points) = block(
  width: 100%,
  fill: shade,
  stroke: (right: 1.2mm + luma(70)),
  inset: (x: 3mm, y: 1.4mm),
  above: 6mm,
  below: 3mm,
  sticky: true,
  breakable: false,
  grid(columns: (1fr, auto), column-gutter: 3mm, align: horizon, text(size: 1.08em, weight: "bold", title), text(size: 0.9em, points)),
)
