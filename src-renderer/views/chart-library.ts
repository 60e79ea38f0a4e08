import { BarChart, LineChart, ScatterChart } from 'echarts/charts'
import {
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
} from 'echarts/components'
import { use } from 'echarts/core'
import { SVGRenderer } from 'echarts/renderers'

use([BarChart, LineChart, ScatterChart, SVGRenderer])
use([GridComponent, LegendComponent, MarkLineComponent, MarkPointComponent, TooltipComponent])

export { init } from 'echarts/core'
