// Typesets the terms of src-shared/formula/notation.ts.

#let terms(list) = list.map(term => {
  let kind = term.type
  if kind == "letter" { symbol(term.text) }
  else if kind == "operator" { math.class(if term.text == "=" { "relation" } else { "binary" }, symbol(term.text)) }
  else if kind == "unit" { h(0.25em) + math.class("normal", text(font: "Libertinus Serif", term.text)) }
  else if kind == "subscript" { math.attach(terms(term.base), b: terms(term.script)) }
  else if kind == "power" {
    // A power of a subscripted symbol stands over the subscript.
    let first = term.base.first()
    if term.base.len() == 1 and first.type == "subscript" {
      math.attach(terms(first.base), b: terms(first.script), t: terms(term.script))
    } else { math.attach(terms(term.base), t: terms(term.script)) }
  }
  else if kind == "fraction" { math.frac(math.display(terms(term.above)), math.display(terms(term.below))) }
  else if kind == "root" { math.root(term.at("degree", default: none), terms(term.body)) }
  else if kind == "brackets" { math.lr(symbol(term.open) + terms(term.body) + symbol(term.close)) }
  else { math.class("normal", math.upright(term.text)) }
}).join()

#let formula(list) = box(math.equation(terms(list)))
#let displayed(list) = math.equation(block: true, terms(list))

