import type { Catalogue } from '../../catalogue'

export const form = {
  'editor.list.add': { en: 'Add', ru: 'Добавить' },
  'editor.list.remove': { en: 'Remove row {number}', ru: 'Удалить строку {number}' },
  'editor.list.details': { en: 'All inputs of row {number}', ru: 'Все данные строки {number}' },
  'editor.problems': {
    en: '{count, plural, one {# problem} other {# problems}} in the inputs',
    ru: '{count, plural, one {# ошибка} few {# ошибки} other {# ошибок}} в исходных данных',
  },
  'editor.group.other': { en: 'Other inputs', ru: 'Прочие данные' },
  'editor.group.conditions': { en: 'Weight and temperature', ru: 'Вес и температура' },
  'editor.group.analysis': { en: 'Analysis', ru: 'Параметры расчёта' },
  'editor.layout.hint': { en: 'The number of slabs, then the size of each.', ru: 'Число плит, затем размер каждой.' },
  'editor.layout.count': { en: 'Number of slabs', ru: 'Число плит' },
  'editor.layout.badCount': {
    en: 'The number of slabs must be a whole number from 1 to {max}. The former number is still in use.',
    ru: 'Число плит должно быть целым, от 1 до {max}. Пока действует прежнее число.',
  },
  'editor.layout.unequal': { en: 'Unequal sizes', ru: 'Разные размеры' },
  'editor.precast': { en: 'Precast slab', ru: 'Сборная плита' },
  'editor.precast.makers': { en: 'From makers’ listings', ru: 'По каталогам заводов' },
  'editor.precast.uvarov': {
    en: 'From Uvarov, who gives only the length',
    ru: 'По Уварову, у которого дана только длина',
  },
  'editor.material': { en: 'Material', ru: 'Материал' },
  'editor.addLayer': { en: 'Layer', ru: 'Слой' },
  'editor.concrete.sp63': { en: 'SP 63.13330', ru: 'СП 63.13330' },
  'editor.concrete.en1992': { en: 'EN 1992-1-1', ru: 'EN 1992-1-1' },
  'editor.concrete.airfield': { en: 'Airfield classes, from Dubik et al.', ru: 'Аэродромные классы, по Дубику и др.' },
  'editor.concrete.sp63.note': {
    en: 'SP 63.13330 gives {compression} in axial compression and {tension} in axial tension. Neither is a flexural strength: enter that yourself.',
    ru: 'По СП 63.13330 Rb = {compression}, Rbt = {tension}. Это осевые сопротивления: прочность при изгибе задайте сами.',
  },
  'editor.concrete.en1992.note': {
    en: 'EN 1992-1-1 gives a mean flexural strength of {strength} at this thickness. It is not a design value.',
    ru: 'По EN 1992-1-1 средняя прочность при изгибе для этой толщины равна {strength}. Это не расчётное значение.',
  },
  'editor.concrete.airfield.note': {
    en: 'Strength and modulus are from Dubik et al. The other properties are usual values.',
    ru: 'Прочность и модуль взяты у Дубика и др. Остальные свойства приняты типовыми.',
  },
  'editor.library.own': { en: 'Your own', ru: 'Свои' },
  'editor.library.keep': { en: 'Save as own', ru: 'В свои' },
  'editor.library.keepHint': {
    en: 'Keeps it in this project’s library. It needs a name and valid inputs.',
    ru: 'Сохраняет в библиотеке проекта. Нужны название и данные без ошибок.',
  },
  'editor.add.lenses': { en: 'Lens', ru: 'Линза' },
  'editor.add.zones': { en: 'Zone or void', ru: 'Зона или пустота' },
  'editor.vehicle.choose': { en: 'Choose a vehicle', ru: 'Выбрать машину' },
  'editor.vehicle.axle': { en: 'Two-wheel axle', ru: 'Ось с двумя колёсами' },
  'editor.vehicle.liftTrucks': { en: 'Lift trucks', ru: 'Погрузчики' },
  'editor.vehicle.aircraft': { en: 'Aircraft', ru: 'Самолёты' },
  'editor.footprint': { en: 'Footprint by', ru: 'Отпечаток через' },
  'editor.footprint.hint': {
    en: 'A circle from its pressure or radius, or a rectangle.',
    ru: 'Круг по давлению или радиусу либо прямоугольник.',
  },
  'editor.inputs': { en: 'Inputs', ru: 'Исходные данные' },
  'editor.typingHint': {
    en: 'Type a number in the unit shown, or with any other: 180 mm, 7 in.',
    ru: 'Вводите число в указанных единицах или с любыми другими: 180 мм, 18 см.',
  },
} satisfies Catalogue
