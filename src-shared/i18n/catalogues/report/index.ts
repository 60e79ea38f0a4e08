import type { Catalogue } from '../../catalogue'

export const report = { 'report.where': { en: 'where', ru: 'где' } } satisfies Catalogue
