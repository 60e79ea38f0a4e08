import type { Catalogue } from '../../catalogue'

export const chooser = {
  'chooser.saveTitle': { en: 'Save a file', ru: 'Сохранение файла' },
  'chooser.saved': { en: 'Saved as {path}', ru: 'Сохранено: {path}' },
  'chooser.up': { en: 'Up one folder', ru: 'На папку выше' },
  'chooser.places': { en: 'Places', ru: 'Расположения' },
  'chooser.empty': {
    en: 'There are no folders or files of this type here.',
    ru: 'Здесь нет ни папок, ни файлов нужного типа.',
  },
  'chooser.name': { en: 'File name or path', ru: 'Имя файла или путь' },
  'chooser.exists': { en: 'This file already exists. Replace it?', ru: 'Такой файл уже есть. Заменить его?' },
  'chooser.cancel': { en: 'Cancel', ru: 'Отмена' },
  'chooser.open': { en: 'Open', ru: 'Открыть' },
  'chooser.save': { en: 'Save', ru: 'Сохранить' },
  'chooser.replace': { en: 'Replace', ru: 'Заменить' },
} satisfies Catalogue
