/** `wanted`, or else the first of `wanted (2)`, `wanted (3)`… that is not taken. */
export function freeName(wanted: string, names: string[]): string {
  const taken = new Set(names)
  const stem = wanted.replace(/ \(\d+\)$/, '').slice(0, 990)
  let name = wanted
  for (let number = 2; taken.has(name); number++) name = `${stem} (${number})`
  return name
}
