import type { Catalogue } from '../../catalogue'

export const floor = {
  'floor.liftTruck': {
    en: 'Lift truck {capacity}, category {category}',
    ru: 'Погрузчик {capacity}, категория {category}',
  },
  'source.liftTrucks': {
    en: 'ACI 360R-10, table A3.1: Corps of Engineers lift-truck categories, the loaded axle',
    ru: 'ACI 360R-10, таблица A3.1: категории погрузчиков Инженерного корпуса США, нагруженная ось',
  },
} satisfies Catalogue
