import type { Catalogue } from '../../catalogue'

export const cli = {
  'cli.description': {
    en: 'Analysis and design of concrete slabs on the ground.',
    ru: 'Расчёт и проектирование бетонных плит на грунтовом основании.',
  },
  'cli.version': { en: 'print the version', ru: 'вывести номер версии' },
  'cli.lang': { en: 'language of texts', ru: 'язык текстов' },
  'cli.units': { en: 'units of the numbers shown', ru: 'единицы, в которых выводятся числа' },
} satisfies Catalogue
