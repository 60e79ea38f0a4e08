import jsep from 'jsep'

const functions = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  sin: Math.sin,
  cos: Math.cos,
  exp: Math.exp,
  ln: Math.log,
  lg: Math.log10,
} satisfies Record<string, (...values: number[]) => number>

const operations = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
} satisfies Record<string, (left: number, right: number) => number>

/** The formula of a `Step`, parsed. */
export type Expression =
  | { type: 'number'; value: number }
  | { type: 'symbol'; name: string }
  | { type: 'negation'; operand: Expression }
  | { type: 'operation'; operator: keyof typeof operations; left: Expression; right: Expression }
  | { type: 'call'; name: keyof typeof functions; operands: Expression[] }

jsep.addBinaryOp('^', 11, true)

/** jsep drops brackets and reads `-a^2` as `(-a)^2`. Written as a call of this name, brackets survive to tell the two apart. */
const bracket = '$'

const isKeyOf = <Table extends object>(table: Table, key: PropertyKey): key is keyof Table => Object.hasOwn(table, key)

function convert(parsed: jsep.Expression): Expression {
  const node = parsed as jsep.CoreExpression
  if (node.type === 'Literal' && typeof node.value === 'number') return { type: 'number', value: node.value }
  if (node.type === 'Identifier') return { type: 'symbol', name: node.name }
  if (node.type === 'UnaryExpression' && node.operator === '-')
    return { type: 'negation', operand: convert(node.argument) }
  if (node.type === 'BinaryExpression' && isKeyOf(operations, node.operator)) {
    const base = node.left as jsep.CoreExpression
    if (node.operator === '^' && base.type === 'UnaryExpression')
      return convert({ ...base, argument: { ...node, left: base.argument } })
    return { type: 'operation', operator: node.operator, left: convert(node.left), right: convert(node.right) }
  }
  if (node.type === 'CallExpression') {
    const name = String(node.callee.name)
    const operands = node.arguments.map(convert)
    if (name === bracket && operands.length === 1) return operands[0]
    if (isKeyOf(functions, name)) return { type: 'call', name, operands }
  }
  throw new Error(`A formula cannot hold ${JSON.stringify(node)}`)
}

export function parseFormula(formula: string): Expression {
  return convert(jsep(formula.replace(/(?<!\w\s*)\(/g, `${bracket}(`)))
}

export function evaluate(expression: Expression, values: Record<string, number>): number {
  switch (expression.type) {
    case 'number':
      return expression.value
    case 'symbol':
      if (Object.hasOwn(values, expression.name)) return values[expression.name]
      if (expression.name === 'pi') return Math.PI
      throw new Error(`A formula has no value for ${expression.name}`)
    case 'negation':
      return -evaluate(expression.operand, values)
    case 'operation':
      return operations[expression.operator](evaluate(expression.left, values), evaluate(expression.right, values))
    case 'call': {
      const apply: (...values: number[]) => number = functions[expression.name]
      return apply(...expression.operands.map((operand) => evaluate(operand, values)))
    }
  }
}

/** The names in a formula, in the order that a reader meets them. */
export function symbolsOf(expression: Expression): string[] {
  switch (expression.type) {
    case 'number':
      return []
    case 'symbol':
      return [expression.name]
    case 'negation':
      return symbolsOf(expression.operand)
    case 'operation':
      return [...new Set([expression.left, expression.right].flatMap(symbolsOf))]
    case 'call':
      return [...new Set(expression.operands.flatMap(symbolsOf))]
  }
}
