import type { Catalogue } from '../../catalogue'

export const controls = {
  'report.cli.description': {
    en: 'write the calculation report of a case or a project',
    ru: 'записать отчёт по расчёту или проекту',
  },
  'report.cli.file': { en: 'a case (.json) or a project (.slab)', ru: 'расчёт (.json) или проект (.slab)' },
  'report.cli.out': { en: 'the report to write: .pdf or .docx', ru: 'файл отчёта: .pdf или .docx' },
  'report.cli.paper': { en: 'paper size', ru: 'формат бумаги' },
  'report.cli.calculation': {
    en: 'one calculation of a project, by its number or title',
    ru: 'один расчёт проекта, по номеру или названию',
  },
  'report.cli.unknownFormat': {
    en: 'The name of the report must end in .pdf or .docx: {path}',
    ru: 'Имя файла отчёта должно оканчиваться на .pdf или .docx: {path}',
  },
  'report.cli.notAProject': {
    en: '--calculation applies only to a project (.slab).',
    ru: 'Параметр --calculation применим только к проекту (.slab).',
  },
  'report.cli.incomplete': {
    en: 'The report was written, but calculation {number} is marked in it as not calculated:',
    ru: 'Отчёт записан, но расчёт {number} отмечен в нём как невыполненный:',
  },
  'report.tab.scope': { en: 'What to report', ru: 'Состав отчёта' },
  'report.tab.calculation': { en: 'This calculation', ru: 'Этот расчёт' },
  'report.tab.project': { en: 'Whole project', ru: 'Весь проект' },
  'report.tab.language': { en: 'Language of the report', ru: 'Язык отчёта' },
  'report.tab.language.en': { en: 'English', ru: 'Английский' },
  'report.tab.language.ru': { en: 'Russian', ru: 'Русский' },
  'report.tab.units': { en: 'Units of the report', ru: 'Единицы в отчёте' },
  'report.tab.paper': { en: 'Paper size', ru: 'Формат бумаги' },
  'report.tab.paper.a4': { en: 'A4', ru: 'A4' },
  'report.tab.paper.letter': { en: 'Letter', ru: 'Letter' },
  'report.tab.save.pdf': { en: 'Save PDF', ru: 'Сохранить PDF' },
  'report.tab.save.docx': { en: 'Save DOCX', ru: 'Сохранить DOCX' },
  'report.tab.print': { en: 'Print', ru: 'Печать' },
  'report.tab.cancel': { en: 'Cancel', ru: 'Отменить' },
  'report.tab.retry': { en: 'Make the report', ru: 'Составить отчёт' },
  'report.tab.working': { en: 'Preparing the report…', ru: 'Составляется отчёт…' },
  'report.tab.pages': { en: 'Pages of the report', ru: 'Листы отчёта' },
  'report.tab.page': { en: 'Page {number} of {count}', ru: 'Лист {number} из {count}' },
  'report.tab.noTitleBlock': {
    en: 'The report names no object, client or author yet.',
    ru: 'В отчёте пока не указаны объект, заказчик и исполнитель.',
  },
  'report.tab.fillTitleBlock': { en: 'Fill in the title block', ru: 'Заполнить основную надпись' },
} satisfies Catalogue
