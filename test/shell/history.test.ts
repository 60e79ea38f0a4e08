import { expect, test } from 'vitest'
import { History } from '@renderer/shell/history'

test('the edits of one gesture are one step', () => {
  const history = new History()
  history.record(0, 1)
  history.record(1, 2)
  history.record(2, 3, 'drag')
  history.record(3, 4, 'drag')
  expect([history.undo(), history.undo(), history.undo(), history.undo()]).toEqual([2, 1, 0, undefined])
  expect([history.redo(), history.redo(), history.redo(), history.canRedo]).toEqual([1, 2, 4, false])
})

test('an edit after an undo starts a step of its own and ends the redo', () => {
  const history = new History()
  history.record(0, 1)
  history.record(1, 2, 'typing')
  history.undo()
  history.record(1, 5, 'typing')
  expect([history.canRedo, history.undo(), history.undo()]).toEqual([false, 1, 0])
})
