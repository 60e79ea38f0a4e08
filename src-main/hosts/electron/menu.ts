import type { MenuItemConstructorOptions as Item } from 'electron'
import type { MenuCommand } from '@shared/api/host'
import type { MessageKey } from '@shared/i18n/message'

type Role =
  'cut' | 'copy' | 'paste' | 'selectAll' | 'zoomIn' | 'zoomOut' | 'resetZoom' | 'togglefullscreen' | 'hide' | 'quit'

const separator: Item = { type: 'separator' }

export function menuTemplate(
  t: (key: MessageKey) => string,
  send: (command: MenuCommand) => void,
  mac: boolean,
): Item[] {
  const role = (name: Role): Item => ({ role: name, label: t(`desktop.${name}`) })
  // The page handles the keys itself, as it must in a browser, so the menu only shows them.
  const command = (name: MenuCommand, accelerator?: string): Item => ({
    label: t(`desktop.${name}`),
    accelerator,
    registerAccelerator: false,
    click: () => send(name),
  })
  const file = [
    command('newProject'),
    command('openProject', 'CommandOrControl+O'),
    command('saveAs', 'CommandOrControl+Shift+S'),
    command('duplicateProject'),
  ]
  const edit = [
    command('undo', 'CommandOrControl+Z'),
    command('redo', mac ? 'Command+Shift+Z' : 'Control+Y'),
    separator,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map(role),
  ]
  const view = [role('zoomIn'), role('zoomOut'), role('resetZoom'), separator, role('togglefullscreen')]
  return [
    ...(mac ? [{ label: 'Slabwright', submenu: [command('about'), separator, role('hide'), role('quit')] }] : []),
    { label: t('desktop.file'), submenu: mac ? file : [...file, separator, role('quit')] },
    { label: t('desktop.edit'), submenu: edit },
    { label: t('desktop.view'), submenu: view },
    { label: t('desktop.helpMenu'), submenu: [command('help', 'F1'), ...(mac ? [] : [command('about')])] },
  ]
}
