import type { Catalogue } from '../../catalogue'

export const figures = {
  'report.plan': { en: 'Plan (dimensions, {unit})', ru: 'План (размеры, {unit})' },
  'report.plan.endless': { en: 'part of an infinite slab', ru: 'участок бесконечной плиты' },
  'report.plan.wheel': { en: 'wheel, with the number of its load', ru: 'колесо и номер нагрузки' },
  'report.plan.area': { en: 'area load', ru: 'распределённая нагрузка' },
  'report.plan.joint': { en: 'joint', ru: 'шов' },
  'report.plan.pin': { en: 'pin or dowel', ru: 'шарнир или штырь' },
  'report.plan.lens': { en: 'lens (L)', ru: 'линза (Л)' },
  'report.plan.zone': { en: 'zone of ground (Z)', ru: 'зона основания (Зн)' },
  'report.plan.support': { en: 'support (S)', ru: 'опора (Оп)' },
  'report.plan.probe': { en: 'probe (P)', ru: 'контрольная точка (Т)' },
  'report.plan.route': { en: 'route', ru: 'траектория' },
  'report.plan.loadMark': { en: '{number}', ru: '{number}' },
  'report.plan.lensMark': { en: 'L{number}', ru: 'Л{number}' },
  'report.plan.zoneMark': { en: 'Z{number}', ru: 'Зн{number}' },
  'report.plan.supportMark': { en: 'S{number}', ru: 'Оп{number}' },
  'report.plan.probeMark': { en: 'P{number}', ru: 'Т{number}' },
  'report.section': { en: 'Cross-section (not to scale)', ru: 'Поперечный разрез (без масштаба)' },
  'report.section.omitted': { en: 'Further layers: {count}', ru: 'Ещё слоёв: {count}' },
  'report.section.seeTable': { en: 'see the table', ru: 'см. таблицу' },
  'report.deflected': {
    en: 'Deflected shape, with deflections magnified by {exaggeration}',
    ru: 'Деформированная схема (масштаб прогибов {exaggeration} : 1)',
  },
  'report.beam': { en: 'Model of the slab as a beam (dimensions, {unit})', ru: 'Расчётная схема (размеры, {unit})' },
  'report.beam.ground': { en: 'ground, c = {modulus}', ru: 'основание, c = {modulus}' },
} satisfies Catalogue
