import type { Catalogue } from '../../catalogue'

export const form = {
  'example.floor-forklift.title': { en: 'Warehouse floor under a forklift', ru: 'Пол склада под вилочный погрузчик' },
  'example.floor-forklift.summary': {
    en: 'A 90 kN axle on solid tyres: dynamic factor, fatigue and the required thickness, in the interior and at a dowelled joint.',
    ru: 'Ось 90 кН на литых шинах: коэффициент динамичности, усталость и требуемая толщина в середине плиты и у шва со штырями.',
  },
  'example.floor-fleet.title': { en: 'Floor under a fleet of lift trucks', ru: 'Пол под парк погрузчиков' },
  'example.floor-fleet.summary': {
    en: 'Three trucks on an elastic half-space. The fatigue damage of all of them is summed.',
    ru: 'Три машины, основание задано упругим полупространством. Усталостные повреждения от всех машин суммируются.',
  },
  'example.floor-reinforced.title': {
    en: 'Reinforced floor at all positions',
    ru: 'Железобетонный пол во всех положениях',
  },
  'example.floor-reinforced.summary': {
    en: 'Bars top and bottom under dual wheels, at the interior, joint, free edge and corner.',
    ru: 'Верхняя и нижняя арматура под сдвоенными колёсами: середина плиты, шов, свободный край и угол.',
  },
} satisfies Catalogue
