import type { EChartsOption, LineSeriesOption, SeriesOption, XAXisComponentOption, YAXisComponentOption } from 'echarts'
import { translate, type Locale } from '../i18n/translate'
import type { Axis, Diagram, Series } from '../presentation/presentation'
import { displayFactor, formatNumber } from '../units/format'
import { caption } from './caption'
import { extremes } from './colour-scale'

export interface ChartColours {
  text: string
  grid: string
  background: string
  series: string[]
}

/** The series' colours are Okabe and Ito's, which colour-blind readers can tell apart. */
export const paperColours: ChartColours = {
  text: '#1d232b',
  grid: '#e3e6eb',
  background: '#ffffff',
  series: ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#555555'],
}

interface Style {
  locale: Locale
  colours: ChartColours
}

type ChartPoint = [number, number] | null

const fontSize = 12

/** Large powers of ten on a logarithmic axis would run into each other if written out. */
function tickText(value: number, { logarithmic }: Axis, { language }: Locale): string {
  const power = Math.round(Math.log10(value))
  if (!logarithmic || power < 4 || Math.abs(value / 10 ** power - 1) > 1e-9) return formatNumber(value, language)
  return `10${String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])}`
}

function axisOption(axis: Axis, { locale, colours }: Style): XAXisComponentOption & YAXisComponentOption {
  return {
    type: axis.logarithmic ? 'log' : 'value',
    name: caption(axis, locale),
    nameTextStyle: { color: colours.text, fontSize },
    inverse: axis.inverted,
    axisLine: { show: true, onZero: false, lineStyle: { color: colours.text } },
    axisTick: { show: true },
    axisLabel: {
      color: colours.text,
      fontSize,
      hideOverlap: true,
      formatter: (value: number) => tickText(value, axis, locale),
    },
    splitLine: { lineStyle: { color: colours.grid } },
  } as XAXisComponentOption & YAXisComponentOption
}

/** The largest value, and the smallest too if it has the other sign and is large enough to matter. */
function peakMarks(points: ChartPoint[], axis: Axis, { locale, colours }: Style): LineSeriesOption['markPoint'] {
  const present = points.filter((point) => point !== null)
  if (!present.length) return undefined
  const highest = present.reduce((best, point) => (point[1] > best[1] ? point : best))
  const lowest = present.reduce((best, point) => (point[1] < best[1] ? point : best))
  const least = 0.02 * Math.max(highest[1], -lowest[1])
  const peaks = [...(highest[1] > least ? [highest] : []), ...(lowest[1] < -least ? [lowest] : [])]
  const halo = { color: colours.text, fontSize, textBorderColor: colours.background, textBorderWidth: 3 }
  const [first, last] = extremes([present.map(([x]) => x)])
  const margin = 0.05 * (last - first)
  const alignment = (x: number): 'left' | 'right' | 'center' =>
    x < first + margin ? 'left' : x > last - margin ? 'right' : 'center'
  const data = peaks.map((coord) => ({
    name: '',
    coord,
    label: {
      ...halo,
      align: alignment(coord[0]),
      position: coord[1] > 0 === !axis.inverted ? ('top' as const) : ('bottom' as const),
      formatter: () => formatNumber(coord[1], locale.language),
    },
  }))
  return { symbol: 'circle', symbolSize: 7, silent: true, data }
}

function seriesOption(series: Series, diagram: Diagram, style: Style): SeriesOption {
  const second = series.secondAxis && diagram.secondY
  const axis = second || diagram.y
  const [across, up] = [diagram.x, axis].map(({ dimension }) => displayFactor(dimension, style.locale.units))
  const points = series.points.map((point): ChartPoint => point && [point[0] / across, point[1] / up])
  const common = {
    name: translate(series.label, style.locale),
    data: points.map((point) => point ?? ['-', '-']),
    yAxisIndex: second ? 1 : 0,
    markPoint: series.markPeaks ? peakMarks(points, axis, style) : undefined,
  }
  if (series.style === 'points') return { ...common, type: 'scatter', symbolSize: 9, z: 4, itemStyle: { opacity: 1 } }
  if (series.style === 'bars') return { ...common, type: 'bar', barMaxWidth: 18 }
  return {
    ...common,
    type: 'line',
    symbol: 'none',
    lineStyle: { width: 2, type: series.style === 'dashed' ? 'dashed' : 'solid' },
    areaStyle: series.style === 'area' ? { opacity: 0.14, origin: axis.logarithmic ? 'start' : 0 } : undefined,
  }
}

/** The rules are a series of their own, with unseen points that keep each of them inside the axes. */
function rulesOption({ rules = [], series, x, y }: Diagram, { locale, colours }: Style): SeriesOption[] {
  const sample = series.find((each) => !each.secondAxis)?.points.find((point) => point)
  if (!rules.length || !sample) return []
  const factors = { x: displayFactor(x.dimension, locale.units), y: displayFactor(y.dimension, locale.units) }
  const anchor = { x: sample[0] / factors.x, y: sample[1] / factors.y }
  const places = rules.map(({ axis, value }) => ({ ...anchor, [axis]: value / factors[axis] }))
  const [first, last] = extremes(series.map(({ points }) => points.map((point) => point?.[0] ?? NaN)))
  const crowdedRight = rules.some(
    ({ axis, label, value }) => axis === 'x' && label && value > last - (last - first) / 4,
  )
  // The label of an upright stands to its left, unless that of another upright is close by there.
  const sideOf = ({ axis, value }: (typeof rules)[number], index: number): 'Top' | 'Bottom' => {
    const isInTheWay = (other: (typeof rules)[number], at: number): boolean =>
      other.axis === 'x' &&
      other.label !== undefined &&
      (other.value - value || at - index) < 0 &&
      value - other.value < (last - first) / 12
    return axis === 'x' && rules.some(isInTheWay) ? 'Bottom' : 'Top'
  }
  const data = rules.map(({ axis, label }, index) => ({
    [`${axis}Axis`]: places[index][axis],
    label: {
      show: label !== undefined,
      position:
        `inside${(axis === 'x' ? y.inverted : crowdedRight) ? 'Start' : 'End'}${sideOf(rules[index], index)}` as const,
      formatter: () => (label ? translate(label, locale) : ''),
    },
  }))
  const label = {
    opacity: 1,
    color: colours.text,
    fontSize,
    textBorderColor: colours.background,
    textBorderWidth: 3,
  } as const
  const lineStyle = { color: colours.text, type: 'dashed', opacity: 0.7 } as const
  return [
    {
      type: 'scatter',
      symbolSize: 0,
      silent: true,
      tooltip: { show: false },
      data: places.map((place) => [place.x, place.y]),
      markLine: { symbol: 'none', silent: true, precision: 12, label, lineStyle, data },
    },
  ]
}

function uprightOption(axis: Axis, series: Series[], second: boolean, style: Style): YAXisComponentOption {
  const own = series.filter(({ secondAxis = false }) => secondAxis === second)
  const [least, greatest] = extremes(own.map(({ points }) => points.map((point) => point?.[1] ?? NaN)))
  const room = own.some(({ markPeaks }) => markPeaks) ? '14%' : '3%'
  const common = axisOption(axis, style)
  return {
    ...common,
    nameLocation: axis.inverted ? 'start' : 'end',
    nameTextStyle: { ...common.nameTextStyle, align: second ? 'right' : 'left' },
    scale: !own.some((each) => each.style === 'bars' || each.style === 'area'),
    boundaryGap: axis.logarithmic
      ? undefined
      : [least < -0.02 * greatest ? room : '0%', greatest > -0.02 * least ? room : '0%'],
    splitLine: { ...common.splitLine, show: !second },
  } as YAXisComponentOption
}

/** A curve runs from edge to edge, with no label at an end that may not be round. Marks and rules get room. */
function levelOption({ x, series, rules = [] }: Diagram, style: Style): XAXisComponentOption {
  const common = { ...axisOption(x, style), nameLocation: 'middle', nameGap: 26, scale: true } as const
  const marks = series.some((each) => each.style === 'bars' || each.style === 'points')
  const [first, last] = extremes(series.map(({ points }) => points.map((point) => point?.[0] ?? NaN)))
  const uprights = rules.filter(({ axis }) => axis === 'x').map(({ value }) => value)
  const outside = uprights.some((value) => value <= first || value >= last)
  // Bars between two rules already have their room.
  const fenced = uprights.some((value) => value < first) && uprights.some((value) => value > last)
  if (fenced) return { ...common, containShape: false } as XAXisComponentOption
  if (marks || outside || !(first < last)) return common as XAXisComponentOption
  const axisLabel = { ...common.axisLabel, showMinLabel: first === 0, showMaxLabel: false }
  const factor = displayFactor(x.dimension, style.locale.units)
  return {
    ...common,
    axisLabel,
    min: first / factor,
    max: (last / factor) * (1 + 1e-6 * Math.sign(last)),
  } as XAXisComponentOption
}

/** A diagram for ECharts, without its title, in the reader's language and units. `width` decides the legend's rows. */
export function chartOption(diagram: Diagram, locale: Locale, colours = paperColours, width = 600): EChartsOption {
  const style = { locale, colours }
  const { series, y, secondY } = diagram
  const legend = series.map((each) => ({
    name: translate(each.label, locale),
    itemStyle: { opacity: each.style === 'points' || each.style === 'bars' ? 1 : 0 },
  }))
  const legendWidth = legend.reduce((sum, { name }) => sum + 0.56 * fontSize * name.length + 42, 0)
  const legendRows = series.length > 1 ? Math.ceil(legendWidth / (0.92 * width)) : 0
  return {
    animation: false,
    color: colours.series,
    backgroundColor: colours.background,
    grid: {
      left: 16,
      right: 24,
      top: 6,
      bottom: 8 + 24 * legendRows,
      outerBoundsMode: 'same',
      outerBoundsContain: 'all',
    },
    legend: { show: legendRows > 0, data: legend, bottom: 2, textStyle: { color: colours.text, fontSize } },
    xAxis: levelOption(diagram, style),
    yAxis: [y, ...(secondY ? [secondY] : [])].map((axis, index) => uprightOption(axis, series, index > 0, style)),
    series: [...series.map((each) => seriesOption(each, diagram, style)), ...rulesOption(diagram, style)],
  }
}
