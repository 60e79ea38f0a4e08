import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import readExcelFile from 'read-excel-file/node'
import { expect, onTestFinished, test } from 'vitest'
import { singleByte } from '../exchange/encodings'
import { openApp } from './harness'

async function openSlabs(language) {
  const app = await openApp({ language, webgl: false })
  onTestFinished(app.close)
  const at = (name) => app.page.locator(`[data-test=${name}]`)
  const solved = () => app.page.locator('[data-test=editor][data-state=solved]').waitFor()
  const forceOf = (index) => app.page.locator(`input[data-path="loads[${index}].force"]`).inputValue()
  await at('new-slabs').click()
  await solved()
  await at('import-wheels').click()
  await app.page.locator('[data-test=import-text]:focus').waitFor()
  return { app, at, solved, forceOf }
}

test('pasted wheels wait for an ambiguous number to be settled, and the result is exported', async () => {
  const { app, at, solved, forceOf } = await openSlabs('en')
  await at('import-text').fill(
    'Name\tx, m\ty, m\tLoad\tRadius, mm\tAxle\n=Left\t1\t2\t12,500\t150\t1\nRight\t2\t2\t40\t150\t1',
  )
  await at('import-doubt').waitFor()
  expect(await at('import-replace').isDisabled()).toBe(true)
  await app.screenshot('import-doubt-en')
  await at('import-doubt').getByText('12.5', { exact: true }).click()
  await at('import-replace').click()
  await solved()
  expect([await forceOf(0), await forceOf(1)]).toEqual(['12.5', '40'])

  await at('tab-tables').click()
  await at('export-tables').filter({ visible: true }).click()
  await at('export-xlsx').click()
  await app.page.locator('[data-test=file-name]:focus').waitFor()
  await app.screenshot('file-chooser-en')
  await app.chooseFile('Result')
  await app.page.getByText('Result.xlsx').waitFor()
  const [summary] = await readExcelFile(join(app.data, 'Result.xlsx'))
  expect(summary.data[0].slice(0, 3)).toEqual(['Quantity', 'Value', 'Unit'])
  expect(summary.data.some(([, value, unit]) => value > 0 && unit === 'MPa')).toBe(true)
  expect(app.errors).toEqual([])
})

test('a Windows-1251 file is chosen, a column is corrected, and its wheels are added', async () => {
  const { app, at, solved, forceOf } = await openSlabs('ru')
  const table = 'Погрузчик 5 т\nКолесо;x, м;y, м;Расчётная;Радиус, мм\nЛевое;1,5;2;4,5;110\nПравое;2,5;2;4,5;110\n'
  writeFileSync(join(app.data, 'Колёса.csv'), singleByte('windows-1251', table))
  await at('import-file').click()
  await at('file-chooser').getByText('Колёса.csv').click()
  await app.screenshot('file-chooser-ru')
  await at('file-accept').click()
  await at('import-remarks').getByText('Не найден обязательный столбец «Сила»').waitFor()
  await app.page.getByLabel('Что стоит в столбце 4').selectOption('force')
  await app.page.getByLabel('Единица столбца 4').selectOption({ label: 'тс' })
  await at('import-preview').getByText('44,1299').first().waitFor()
  await app.screenshot('import-file-ru')
  await at('import-append').click()
  await solved()
  expect(await forceOf(2)).toMatch(/^44,1/)
  expect(app.errors).toEqual([])
})
