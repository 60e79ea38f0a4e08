// Lays out the ReportDocument of src-main/report/document.ts. Its strings are shown as text and never evaluated.

#let report = json(bytes(sys.inputs.report))
#let (width, height) = report.sheet.size.map(size => size * 1mm)
#let margins = report.sheet.margins
#let rule = 0.4pt + luma(90)
#let tones = (pass: rgb("#1d6b3c"), fail: rgb("#a61b1b"), "none": luma(90))

#set document(title: report.title, author: report.author)
#set page(
  width: width,
  height: height,
  margin: (
    left: margins.left * 1mm,
    right: width - margins.left * 1mm - report.sheet.textWidth * 1pt,
    top: margins.top * 1mm,
    bottom: margins.bottom * 1mm,
  ),
)
#set text(font: ("Libertinus Serif", "Arimo"), size: 11pt, lang: report.language, ligatures: false)
#set par(leading: 0.58em, spacing: 0.9em)
#set heading(numbering: "1.1")
#set list(marker: "–", indent: 4pt, spacing: 0.7em)
#set enum(indent: 4pt, spacing: 0.7em)
#show heading: set block(above: 1.5em, below: 0.8em)
#show heading.where(level: 1): set text(size: 13.5pt)
#show heading.where(level: 2): set text(size: 12pt)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(spacing: 8pt)
#show outline.entry.where(level: 1): set block(above: 1em)
#show outline.entry.where(level: 1): set text(weight: "bold")

// A word too long for a table's cell may break anywhere.
#let long-word = regex("[^ ]{23,}")
#let words(string) = if not string.contains(long-word) { string } else {
  show long-word: word => word.text.clusters().map(box).join()
  string
}

#let caption(it) = text(size: 10pt)[#it.label #it.number -- #words(it.text)]

#let table-row(row, count) = {
  let style = row.at("style", default: none)
  if style == "group" {
    (table.header(level: 2, repeat: false, table.cell(colspan: count, fill: luma(246), emph(words(row.cells.first())))),)
  } else if style == "signature" {
    row.cells.map(cell => table.cell(inset: (y: 10pt), words(cell)))
  } else {
    row.cells.map(cell => if style == "strong" { strong(words(cell)) } else { words(cell) })
  }
}

#let table-block(it) = block(above: 1.2em, below: 1.2em, breakable: it.rows.len() > 8, {
  if "caption" in it { block(sticky: true, below: 6pt, caption(it.caption)) }
  let metrics = report.sheet.tableType.at(if it.at("compact", default: false) { "compact" } else { "normal" })
  set text(size: metrics.size * 1pt)
  set par(leading: 0.45em)
  set table.cell(breakable: false)
  table(
    columns: it.columns.map(column => column.width * 1pt),
    align: it.columns.map(column => horizon + if column.align == "right" { right } else { left }),
    stroke: (x, _) => (left: if it.columns.at(x).at("startsRun", default: false) { 1.4pt } else { rule }, rest: rule),
    inset: (x: metrics.padding * 1pt, y: 4.2pt),
    ..if "header" in it { (table.header(..it.header.map(cell => table.cell(fill: luma(232), strong(words(cell))))),) },
    ..it.rows.map(row => table-row(row, it.columns.len())).flatten(),
  )
})

#let figure-block(it) = block(breakable: false, width: 100%, above: 1.7em, below: 1.5em, align(center, {
  image(bytes(it.svg), format: "svg", width: it.width * 1pt, alt: it.caption.text)
  block(above: 6pt, caption(it.caption))
}))

#let step-block(it) = block(breakable: it.lines.len() > 8, above: 1.3em, {
  block(sticky: true, below: 8pt, words(it.title))
  grid(
    columns: (14pt, 1fr, auto),
    align: horizon,
    none, it.lines.map(displayed).join(), [(#it.number)],
  )
  if it.given.len() > 0 {
    set text(size: 9.5pt)
    set par(leading: 0.75em)
    block(above: 8pt, inset: (left: 14pt), report.words.where + " " + it.given.map(formula).join([;#h(0.4em) ]))
  }
})

#let verdict-block(it) = block(
  width: 100%,
  inset: 10pt,
  stroke: (left: 4pt + tones.at(it.tone), rest: 0.8pt + tones.at(it.tone)),
  {
    block(below: 9pt, text(size: 13pt, weight: "bold", fill: tones.at(it.tone).darken(20%), it.text))
    it.details.map(detail => block(spacing: 7pt, words(detail))).join()
  },
)

#let blocks = (
  title: it => block(above: 10pt, below: 16pt, text(size: 19pt, weight: "bold", words(it.text))),
  subtitle: it => block(width: 100%, inset: (bottom: 7pt), stroke: (bottom: 1.2pt), text(tracking: 1.2pt, upper(it.text))),
  paragraph: it => block(sticky: true, par(words(it.text))),
  note: it => block(inset: (top: -7pt), text(size: 9pt, it.text)),
  contents: it => pagebreak() + outline(title: it.text, depth: 2),
  heading: it => heading(level: it.level, words(it.text)),
  list: it => (if it.numbered { enum } else { list })(..it.items.map(words)),
  verdict: verdict-block,
  table: table-block,
  figure: figure-block,
  step: step-block,
)

#let footer(part) = context block(width: 100%, inset: (top: 5pt), stroke: (top: rule), text(size: 8.5pt)[
  #part.footer #h(1fr) #report.words.page #counter(page).display() #report.words.of #counter(page).final().first()
])

#for part in report.parts {
  page(footer: footer(part), for it in part.blocks { blocks.at(it.type)(it) })
}
