import type { Catalogue } from '../../catalogue'

export const reading = {
  'table.diameter': { en: 'Footprint diameter', ru: 'Диаметр отпечатка' },
  'table.sizeX': { en: 'Footprint along x', ru: 'Отпечаток по x' },
  'table.sizeY': { en: 'Footprint along y', ru: 'Отпечаток по y' },
  'table.bottomDepth': { en: 'Bottom depth', ru: 'Глубина подошвы' },
  'table.line': { en: 'Line', ru: 'Строка' },
  'table.rowCount': { en: 'Rows of data: {count}', ru: 'Строк с данными: {count}' },
  'table.inLine': { en: 'Line {line}: {cause}', ru: 'Строка {line}: {cause}' },
  'table.inCell': { en: 'Line {line}, column “{column}”: {cause}', ru: 'Строка {line}, столбец «{column}»: {cause}' },
  'table.tooLarge': {
    en: 'The table is larger than the limit of {rows} rows and {columns} columns. Copy the part that you need to a new file.',
    ru: 'Таблица больше предела в {rows} строк и {columns} столбцов. Скопируйте нужную часть в новый файл.',
  },
  'table.badQuotes': {
    en: 'A quote opened on or before line {line} is never closed.',
    ru: 'Кавычка, открытая в строке {line} или выше, не закрыта.',
  },
  'table.notAWorkbook': {
    en: '“{path}” is neither a text table nor a readable XLSX workbook. Save it as XLSX or CSV, without a password.',
    ru: '«{path}» не является ни текстовой таблицей, ни читаемой книгой XLSX. Сохраните файл как XLSX или CSV, без пароля.',
  },
  'table.noSheet': {
    en: 'There is no sheet “{name}”. The sheets are: {names}.',
    ru: 'Листа «{name}» нет. Есть листы: {names}.',
  },
  'table.noRows': { en: 'The table has no rows of data.', ru: 'В таблице нет строк с данными.' },
  'table.unknownColumn': {
    en: 'This table has no column “{key}”. Choose from: {keys}.',
    ru: 'У этой таблицы нет столбца «{key}». Выберите из: {keys}.',
  },
  'table.columnMissing': {
    en: 'The column “{label}” is needed, but was not found.',
    ru: 'Не найден обязательный столбец «{label}».',
  },
  'table.columnTwice': {
    en: 'Several columns hold “{label}”. Keep one.',
    ru: '«{label}» стоит в нескольких столбцах. Оставьте один.',
  },
  'table.tooManyCells': {
    en: 'There are more cells than the header has. If the numbers have decimal commas, part the cells with semicolons.',
    ru: 'Ячеек больше, чем в заголовке. Если в числах десятичные запятые, разделяйте ячейки точкой с запятой.',
  },
  'table.ambiguous': {
    en: '“{text}” may mean {decimal} or {thousands}, and nothing in the table says which.',
    ru: '«{text}» может означать {decimal} или {thousands}, а по таблице этого не определить.',
  },
  'table.date': {
    en: '“{text}” is a date. The spreadsheet may have turned a number into it.',
    ru: '«{text}» — дата. Возможно, электронная таблица превратила в неё число.',
  },
  'table.pointMissing': {
    en: 'The grid has no value at x = {x}, y = {y}. Every x needs a value at every y.',
    ru: 'В сетке нет значения при x = {x}, y = {y}. Значение нужно для каждой пары x и y.',
  },
  'table.pointTwice': {
    en: 'The grid has several values at x = {x}, y = {y}.',
    ru: 'В сетке несколько значений при x = {x}, y = {y}.',
  },
  'table.codePage': {
    en: 'The file does not say its encoding, and was read as {encoding}.',
    ru: 'Кодировка в файле не указана; он прочитан как {encoding}.',
  },
  'table.sheetChosen': { en: 'Of the workbook’s sheets, “{name}” was read.', ru: 'Из листов книги прочитан «{name}».' },
  'table.linesSkipped': {
    en: 'Lines left out as remarks or totals: {lines}.',
    ru: 'Пропущены как примечания или итоги строки: {lines}.',
  },
  'table.columnsSkipped': { en: 'Columns left out: {headings}.', ru: 'Пропущены столбцы: {headings}.' },
  'table.unitAssumed': {
    en: '“{label}” has no unit in the table and is read in {unit}.',
    ru: 'Для «{label}» в таблице нет единицы, принято: {unit}.',
  },
  'table.massAsWeight': {
    en: '“{label}” is given in {given}, which is read as the weight, {unit}.',
    ru: '«{label}» задано в {given}; принят вес, то есть {unit}.',
  },
  'table.commaByLanguage': {
    en: 'The comma in “{text}” is read as a decimal comma, as Russian has it.',
    ru: 'Запятая в «{text}» прочитана как десятичная, как принято в русском языке.',
  },
  'table.halfSpace': {
    en: 'The last layer goes down without end, so its thickness is not used.',
    ru: 'Последний слой считается полупространством, поэтому его толщина не используется.',
  },
} satisfies Catalogue
