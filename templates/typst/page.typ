// The frame of the sheet: cover, contents, header, title and headings.

#let key-stamp(word) = hide(box(stroke: 0.9pt + ink-colour, inset: (x: 2.5mm), radius: 1mm, text(fill: ink-colour, weight: "bold", word)))

// The exercise that this page starts with, or goes on with.
#let current-exercise() = {
  let next = query(selector(<running>).after(here())).at(0, default: none)
  let place = if next != none { next.location().position() }
  let starts-page = next != none and place.page == here().page() and place.y < 28mm and place.x > page.width / 2
  if starts-page { next.value } else { query(selector(<running>).before(here())).map(mark => mark.value).at(-1, default: none) }
}

#let running-header(title, stamp, follows: false) = context {
  set text(size: 0.85em)
  place(bottom + left, dy: -0.8mm, key-stamp(stamp))
  if here().page() > 1 {
    let titles = (title, if follows { current-exercise() }).filter(title => title != none).join("  |  ")
    block(width: 100%, stroke: (bottom: 0.5pt), inset: (bottom: 0.8mm, left: 25mm), height: 6mm, clip: true, align(top, titles))
  }
}

#let leader = box(width: 1fr, inset: (x: 1mm), baseline: 1.2mm, line(length: 100%, stroke: dots))

// `first` and `second` are the lines on the right and on the left.
#let letterhead(logo, first, second) = if logo != none or (first + second).any(line => line != none) {
  let lines(items) = items.filter(line => line != none).join(linebreak())
  block(below: 2mm, text(size: 0.92em, grid(
    columns: (1fr, auto, 1fr),
    align: (right + horizon, center + horizon, left + horizon),
    column-gutter: 3mm,
    lines(first), logo, lines(second),
  )))
}

#let name-line(name, total) = if name != none or total != none {
  block(above: 4mm * tightness.space, grid(columns: (1fr, auto), column-gutter: if total == none { 0pt } else { 8mm }, name, total))
}

#let masthead(title: none, logo: none, first: (), second: (), name: none, total: none) = {
  letterhead(logo, first, second)
  if title != none {
    block(width: 100%, stroke: (y: 0.9pt), inset: (y: 1.6mm), align(center, text(size: 1.3em, weight: "bold", title)))
  }
  name-line(name, total)
}

#let cover(title: none, logo: none, first: (), second: (), name: none, total: none, subtitle: none, note: none, listed) = page(columns: 1, footer: none, {
  letterhead(logo, first, second)
  v(1fr)
  block(width: 100%, stroke: 1.4pt, inset: 1.2mm, block(width: 100%, stroke: 0.5pt, inset: 9mm, align(center, {
    text(size: 2em, weight: "bold", title)
    if subtitle != none { block(above: 5mm, text(size: 1.25em, subtitle)) }
  })))
  v(3mm)
  name-line(name, none)
  v(1fr)
  listed
  v(1fr)
  if note != none { block(width: 100%, stroke: (top: 0.5pt), inset: (top: 2mm), text(size: 0.92em, note)) }
})

#let contents(title, entries) = {
  block(above: 5mm, sticky: true, text(size: 1.15em, weight: "bold", title))
  for (id, name, source) in entries {
    block(spacing: 2mm, link(label(id), name + if source != none { text(size: 0.9em, " (" + source + ")") } + leader + page-of(id)))
  }
}

#let exercise-heading(title, plain: "", id: none, aside: ()) = whole(
  width: 100%,
  fill: shade,
  stroke: (right: 1.2mm + luma(70)),
  inset: (x: 3mm, y: 1.4mm),
  sticky: true,
  {
    place([#heading(plain)#label(id)#metadata(title)<running>])
    let (title, aside) = (text(size: 1.08em, weight: "bold", title), aside.filter(note => note != none))
    let notes = text(size: 0.9em, aside.join(h(3mm)))
    if column-width < 120mm and aside.len() > 1 {
      stack(spacing: 1mm, title, notes)
    } else {
      grid(columns: (1fr, auto), column-gutter: 3mm, align: horizon, title, notes)
    }
  },
)

#let section-heading(title, plain: none, aside: none) = whole(
  width: 100%,
  stroke: (bottom: 0.5pt),
  inset: (bottom: 0.6mm),
  sticky: true,
  if plain != none { place(heading(level: 2, plain)) } + grid(columns: (1fr, auto), column-gutter: 3mm, strong(title), text(size: 0.9em, aside)),
)
