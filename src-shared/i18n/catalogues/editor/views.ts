import type { Catalogue } from '../../catalogue'

export const views = {
  'editor.section.title': {
    en: 'Section from A ({x1}; {y1}) to B ({x2}; {y2})',
    ru: 'Разрез от A ({x1}; {y1}) до B ({x2}; {y2})',
  },
  'editor.section.distance': { en: 'Distance from A', ru: 'Расстояние от точки A' },
  'editor.section.value': { en: 'Value', ru: 'Значение' },
  'editor.strata.elastic': { en: 'E = {modulus}; ν = {poisson}', ru: 'E = {modulus}; ν = {poisson}' },
  'editor.strata.springs': { en: 'k = {modulus}', ru: 'k = {modulus}' },
  'editor.strata.layer': { en: 'Layer {number}', ru: 'Слой {number}' },
  'editor.strata.soil': { en: 'Soil layer {number}', ru: 'Слой грунта {number}' },
  'editor.strata.halfSpace': { en: 'Half-space', ru: 'Полупространство' },
} satisfies Catalogue
