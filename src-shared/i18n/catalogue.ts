export const languages = ['en', 'ru'] as const
export type Language = (typeof languages)[number]

/**
 * Texts in ICU message syntax, both languages side by side. An input named N has `field.N` and `hint.N`;
 * each value V of a choice has `option.N.V`.
 */
export type Catalogue = Record<string, Record<Language, string>>
