import { ref } from 'vue'
import type { MenuCommand } from '@shared/api/host'
import { chooseAndOpenProject, duplicateProject, finishTyping, newProject, saveProject, saveProjectAs } from './files'
import { useProject } from './project'

/** What the help window shows. It is closed when there is nothing. */
export const helpTopic = ref<'guide' | 'about'>()

function dialogIsOpen(): boolean {
  return [...document.querySelectorAll('[aria-modal=true]')].some((dialog) => dialog.checkVisibility())
}

/** Text that is not a part of the project, such as a search or a file name, has the browser's own undo. */
function isTypingAside(): boolean {
  const field = document.activeElement
  return dialogIsOpen() || (!!field?.matches('input[type=text], textarea') && !field.closest('[data-undoable]'))
}

function step(direction: 'undo' | 'redo'): void {
  finishTyping()
  useProject()[direction]()
}

export const commands = {
  newProject,
  openProject: chooseAndOpenProject,
  save: saveProject,
  saveAs: saveProjectAs,
  duplicateProject,
  undo: () => step('undo'),
  redo: () => step('redo'),
  help: () => void (helpTopic.value = 'guide'),
  about: () => void (helpTopic.value = 'about'),
}

export function runMenuCommand(command: MenuCommand): void {
  if ((command === 'undo' || command === 'redo') && isTypingAside()) document.execCommand(command)
  else if (!dialogIsOpen()) void commands[command]()
}

const shortcuts: Record<string, keyof typeof commands> = {
  'Ctrl+Z': 'undo',
  'Ctrl+Y': 'redo',
  'Ctrl+Shift+Z': 'redo',
  'Ctrl+O': 'openProject',
  'Ctrl+S': 'save',
  'Ctrl+Shift+S': 'saveAs',
  F1: 'help',
}

/** As in `Ctrl+Shift+Z`. With a Cyrillic layout a letter is known by its place on the keyboard. */
export function keysOf({ key = '', code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = /^[a-z]$/i.test(key) ? key.toUpperCase() : (/^Key(.)$/.exec(code)?.[1] ?? key)
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+')
}

export function runShortcut(event: KeyboardEvent): void {
  const command = shortcuts[keysOf(event)]
  if (!command || ((command === 'undo' || command === 'redo') && isTypingAside())) return
  event.preventDefault()
  if (!dialogIsOpen()) void commands[command]()
}
