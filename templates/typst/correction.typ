// The helpers of a correction booklet, which replace those that leave room to write.

#let (partial-width, total-width, padding) = (14mm, 12mm, 1.5mm)
#let rule = 0.5pt

// Marks stand in their column, level with the line that earns them.
#let with-marks(marks, body) = block(width: 100%, breakable: marks == none, {
  if marks != none { place(top + left, dx: -padding - partial-width, box(width: partial-width, align(center, marks))) }
  body
})

#let brief-prompt(number: none, boxed: false, points: none, own: none, figure: none, note: none, generated) = {
  let body = if own != none { own } else { generated }
  if body != none or number != none { lead(if number != none { strong(number) + " " } + body) }
  centred(figure)
}
#let ruled(rows, least: none, spare: 0, tail: none) = rows.map(row => with-marks(row.marks, fitted-row(row))).join()
#let givens(..items) = {
  let items = items.pos().filter(item => item != none)
  if items.len() > 0 { lead(items.map(item => box(inset: (left: 5mm), item)).join(sym.zws)) }
}
#let sketched(items, drawing) = givens(..items)
#let excerpt(grids) = none
#let assembly(view, given: ()) = {
  if view != none { centred(view.drawing) }
  givens(..given)
}

// Side by side where there is room. The second stands on the right, so that the first is next to its marks.
#let paired(first, second, least) = if first == none or second == none {
  if second != none { align(center, second) } else { first }
} else {
  layout(room => if room.width - measure(second).width < least {
    first
    align(center, second)
  } else {
    block(breakable: false, grid(columns: (auto, 1fr), column-gutter: 3mm, align: horizon, second, first))
  })
}
#let beside(first, second, least: none) = paired(if first != none { align(center, first) }, second, 92mm)
#let with-drawing(working, drawing, stacked: false) = paired(working, drawing, 85mm)

// The first rows stand beside the drawing, if that leaves them room, and the rest take the whole width under it.
#let drawn-and-worked(drawing, rows, ruled) = if drawing == none { ruled(rows) } else {
  layout(room => {
    let (width, height) = measure(drawing)
    let left-over = room.width - width - 3mm
    let (count, used) = (0, 0pt)
    while left-over > 60mm and count < rows.len() and used < height - 4mm {
      used += measure(ruled(rows.slice(count, count + 1)), width: left-over).height + 0.7mm
      count += 1
    }
    whole(width: 100%, if count == 0 { align(center, drawing) } else {
      grid(columns: (auto, 1fr), column-gutter: 3mm, drawing, ruled(rows.slice(0, count)))
    })
    ruled(rows.slice(count))
  })
}

// Answers with their marks. A drawing at their side spans as many as it is tall.
#let band(items, aside) = grid(
  columns: (if aside == none { 0pt } else { auto }, 1fr, partial-width, total-width),
  inset: (column, _) => if column == 0 and aside == none { 0pt } else { (x: if column < 2 { padding } else { 0pt }, y: 0.7mm) },
  ..(0, 2, 3, 4).map(x => grid.vline(x: x, stroke: rule)),
  rows: (auto,) * (items.len() + 1),
  grid.cell(rowspan: items.len() + 1, aside),
  ..items.map(item => (item.body, none, align(center, strong(item.total)))).flatten(),
  ..range(1, items.len()).filter(y => not items.at(y - 1).is-heading).map(y => grid.hline(y: y, start: 1, stroke: rule / 2)),
  ..(grid.cell(inset: 0pt, none),) * 3,
  grid.hline(stroke: if items.last().is-heading { none } else { rule }),
)

// Which answers stand beside the drawing of item `at`: those that take the least paper there, from `free` on.
#let around(items, at, free) = {
  let (width, height) = measure(items.at(at).aside)
  let blocks(item) = item.aside != none or item.at("is-wide", default: false)
  let (low, high) = (at, at + 1)
  while low > calc.max(free, at - 4) and not blocks(items.at(low - 1)) { low -= 1 }
  while high < calc.min(at + 6, items.len()) and not blocks(items.at(high)) { high += 1 }
  let heights(width) = items.slice(low, high).map(item => measure(item.body, width: width).height + 1.4mm)
  let (narrow, wide) = (heights(column-width - width - 2 * padding), heights(column-width))
  let ranges = ()
  for from in range(low, at + 1).filter(from => from == low or not items.at(from - 1).is-heading) {
    for to in range(at + 1, high + 1).filter(to => not items.at(to - 1).is-heading) {
      let (beside, alone) = (narrow, wide).map(all => all.slice(from - low, to - low).sum())
      ranges.push((from: from, to: to, height: calc.max(height, beside), cost: calc.max(height, beside) - alone + 1mm * (to - from)))
    }
  }
  // Answers beside one drawing stay on its page, so a tall band would leave much of the page before it empty.
  let short = ranges.filter(range => range.height <= calc.max(110mm, height + 5mm))
  if short.len() > 0 { short.sorted(key: range => range.cost).first() } else { ranges.sorted(key: range => range.height).first() }
}

#let answers(items) = context {
  set block(spacing: 0.7mm)
  // A heading stays with what follows it, and a long answer may break.
  let plain(some) = for item in some {
    let is-long = measure(item.body, width: column-width).height > 30mm
    if is-long { block(spacing: 0pt, band((item,), none)) } else { whole(spacing: 0pt, sticky: item.is-heading, band((item,), none)) }
  }
  let done = 0
  for at in range(items.len()).filter(at => items.at(at).aside != none) {
    let (from, to, height) = around(items, at, done)
    plain(items.slice(done, from))
    (if height > 160mm { block } else { whole })(spacing: 0pt, band(items.slice(from, to), items.at(at).aside))
    done = to
  }
  plain(items.slice(done))
}

#let correction-heading(title, plain, aside, total) = whole(sticky: true, spacing: 0pt, {
  if plain != none { place(heading(plain)) }
  grid(
    columns: (1fr, partial-width + total-width),
    stroke: rule,
    fill: shade,
    inset: (x: padding, y: 0.9mm),
    align: (start, center),
    strong(title) + h(1fr) + aside,
    strong(total),
  )
})

#let column-titles(answers, partial, total) = grid(
  columns: (1fr, partial-width, total-width),
  align: center,
  inset: (y: 0.8mm),
  stroke: (bottom: rule),
  answers, partial, total,
)
