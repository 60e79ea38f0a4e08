import type { Catalogue } from '../../catalogue'

export const form = {
  'design.form.apron': { en: 'Airfield apron for…', ru: 'Перрон для самолёта…' },
  'design.form.apronHint': {
    en: 'Replaces the slabs, section, joints and loads with an apron for this aircraft, and searches for its worst position.',
    ru: 'Заменяет плиты, сечение, швы и нагрузки перроном для этого самолёта и включает поиск невыгодного положения.',
  },
  'design.form.aircraft': { en: 'Aircraft', ru: 'Воздушные суда' },
  'design.form.addAircraft': { en: 'Another aircraft', ru: 'Другое воздушное судно' },
  'design.form.dayAndNight': { en: 'Day and night', ru: 'День и ночь' },
  'design.form.bothHeadings': { en: 'Along and across', ru: 'Вдоль и поперёк' },
  'design.form.borehole': { en: 'Borehole', ru: 'Скважина' },
  'design.form.gridSize': { en: 'Grid of moduli, {columns} × {rows}', ru: 'Сетка коэффициентов, {columns} × {rows}' },
  'design.form.removeGrid': { en: 'Remove the grid', ru: 'Убрать сетку' },
  'design.form.useThickness': { en: 'Use {thickness}', ru: 'Принять {thickness}' },
  'design.form.goToWorst': {
    en: 'Move the wheels to the worst position',
    ru: 'Поставить колёса в невыгодное положение',
  },
  'design.form.pickHint': {
    en: 'On the plan, choose a map “against position” and click it to put the wheels there.',
    ru: 'Выберите на плане карту «в зависимости от положения» и щёлкните по ней, чтобы поставить колёса в эту точку.',
  },
  'design.form.tab': { en: 'Design', ru: 'Подбор' },
} satisfies Catalogue
