import type { Catalogue } from '../../catalogue'

export const inputs = {
  'field.bedding': { en: 'Bedding', ru: 'Постель' },
  'hint.bedding': {
    en: 'A top layer, such as crushed stone, that acts as springs',
    ru: 'Верхний слой, например щебень, работающий как основание Винклера',
  },
  'field.soilLayers': { en: 'Elastic layers', ru: 'Упругие слои' },
  'hint.soilLayers': {
    en: 'Top first, bonded to each other; the last is a half-space',
    ru: 'Сверху вниз, сцеплены между собой; последний — полупространство',
  },
  'field.soilLayerThickness': { en: 'Thickness', ru: 'Толщина' },
  'hint.soilLayerThickness': {
    en: 'Leave it empty for the last elastic layer, which has no bottom',
    ru: 'У последнего упругого слоя не задаётся: он не ограничен снизу',
  },
  'field.soilLayerModulus': { en: 'Modulus', ru: 'Модуль упругости' },
  'hint.soilLayerModulus': {
    en: 'Elastic or deformation modulus of the layer',
    ru: 'Модуль упругости или деформации слоя',
  },
  'field.soilLayerPoisson': { en: "Poisson's ratio", ru: 'Коэффициент Пуассона' },
  'hint.soilLayerPoisson': {
    en: 'About 0.25 for crushed stone, 0.3 for sand, 0.35 to 0.5 for clay',
    ru: 'Около 0,25 для щебня, 0,3 для песка, 0,35–0,5 для глины',
  },
  'invalid.incompressibleBedding': {
    en: "A bedding with a Poisson's ratio of 0.5 cannot be compressed. Give less, or make it an elastic layer.",
    ru: 'Постель с коэффициентом Пуассона 0,5 несжимаема. Задайте меньшее значение или сделайте её упругим слоем.',
  },
  'invalid.halfSpaceThickness': {
    en: 'The last layer is a half-space and has no thickness. Clear it, or add the layer that lies below.',
    ru: 'Последний слой — полупространство, толщины у него нет. Удалите её или добавьте нижележащий слой.',
  },
  'invalid.soilThicknessNeeded': {
    en: 'Every layer but the last needs a thickness.',
    ru: 'Толщина нужна для каждого слоя, кроме последнего.',
  },
} satisfies Catalogue
