import { pavementProblems } from '../../parts/pavement'
import { combine } from '../../presentation/presentation'
import { pavementScene } from '../../presentation/scene'
import type { KindDefinition } from '../definition'
import { design } from './design'
import { layered } from './layered'
import { presentResponse } from './present'
import type { SlabsResult } from './result'
import { slabsSchema, type SlabsCase } from './schema'
import { solid } from './solid'

const features = [design, layered, solid]

export const slabs: KindDefinition<SlabsCase, SlabsResult> = {
  schema: slabsSchema,
  starter: {
    format: 1,
    kind: 'slabs',
    layout: { columns: [6], rows: [6] },
    section: {
      layers: [
        {
          thickness: '200 mm',
          modulus: '30000 MPa',
          poisson: 0.2,
          density: 2400,
          thermalExpansion: 1e-5,
          flexuralStrength: '4.5 MPa',
        },
      ],
    },
    ground: { model: 'winkler', modulus: '50 MN/m3' },
    loads: [{ type: 'wheel', x: 3, y: 3, force: '50 kN', pressure: '0.7 MPa' }],
  },
  problems: (input) => [
    ...pavementProblems(input, input.ground.model === 'winkler' ? input.ground : {}),
    ...features.flatMap((feature) => feature.problems(input)),
  ],
  scene: pavementScene,
  present: (input, result) => {
    const [ofDesign, ...others] = features.map((feature) => feature.present(input, result))
    // What the design found leads the headlines, but the fields of the case as it stands lead the views.
    return combine(
      { headlines: ofDesign.headlines },
      presentResponse(input, result),
      { ...ofDesign, headlines: [] },
      ...others,
    )
  },
}
