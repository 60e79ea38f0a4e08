import { writeSync } from 'node:fs'
import { readContent, readEdition } from '@main/store/content'
import { reading } from '@main/store/database'
import { saveChanges } from '@main/store/save'

// Saves numbered edits for ever, and prints each number once it is saved. An edit spans two tables and many pages.

const path = process.argv[2]
let edition = reading(path, readEdition)
const { titleBlock } = reading(path, readContent)

for (let number = Number(titleBlock.object) + 1; ; number++) {
  const draft = { kind: 'slabs', number, filling: `${number} `.repeat(2000 * (1 + (number % 7))) }
  const calculations = ['a', 'b'].map((id) => ({ id, draft }))
  edition = saveChanges(path, edition, { titleBlock: { ...titleBlock, object: String(number) }, calculations })
  writeSync(1, `${number}\n`)
}
