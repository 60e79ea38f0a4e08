import type { Catalogue } from '../../catalogue'

export const json = {
  'file.empty': { en: '“{path}” is empty.', ru: 'Файл «{path}» пуст.' },
  'file.notText': {
    en: '“{path}” is not a text file. A case is written in JSON.',
    ru: '«{path}» не является текстовым файлом. Исходные данные записываются в JSON.',
  },
  'json.fault': {
    en: 'The JSON is faulty at line {line}, column {column}: {cause}',
    ru: 'Ошибка в JSON, строка {line}, столбец {column}: {cause}',
  },
  'json.commaExpected': { en: 'a comma is missing before {found}', ru: 'пропущена запятая перед {found}' },
  'json.colonExpected': { en: 'a colon is missing before {found}', ru: 'пропущено двоеточие перед {found}' },
  'json.nameExpected': {
    en: 'a field’s name in double quotes must come here.',
    ru: 'здесь должно стоять имя поля в двойных кавычках.',
  },
  'json.valueExpected': { en: 'a value is missing.', ru: 'пропущено значение.' },
  'json.unclosed': {
    en: 'a closing bracket is missing, or the file is cut short.',
    ru: 'не хватает закрывающей скобки, или файл оборван.',
  },
  'json.textAfterEnd': {
    en: 'there is more text after the case has ended.',
    ru: 'после конца исходных данных есть лишний текст.',
  },
  'json.comment': { en: 'JSON does not allow comments.', ru: 'в JSON нельзя писать комментарии.' },
  'json.unclosedText': { en: 'the closing quote is missing.', ru: 'не хватает закрывающей кавычки.' },
  'json.backslash': {
    en: 'a backslash in a text must be doubled.',
    ru: 'обратную косую черту в строке нужно удвоить.',
  },
  'json.decimalComma': {
    en: 'write a decimal point, or put the number with its comma in double quotes.',
    ru: 'поставьте десятичную точку или заключите число с запятой в двойные кавычки.',
  },
  'json.trailingComma': {
    en: 'remove the comma before the closing bracket.',
    ru: 'уберите запятую перед закрывающей скобкой.',
  },
  'json.unexpected': {
    en: '“{found}” cannot be read. Texts and numbers with units go in straight double quotes.',
    ru: 'не удаётся прочитать «{found}». Строки и числа с единицами пишутся в прямых двойных кавычках.',
  },
  'json.tooDeep': { en: 'the brackets are nested too deeply.', ru: 'слишком глубокая вложенность скобок.' },
  'json.duplicateKey': { en: 'this field is given twice. Keep one.', ru: 'это поле задано дважды. Оставьте одно.' },
} satisfies Catalogue
