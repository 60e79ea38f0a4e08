<script setup lang="ts">
import { computed } from 'vue'
import { aircraft } from '@shared/libraries/aircraft'
import type { Vehicle } from '@shared/parts/vehicle'
import { useForm } from '../../../../fields/form'
import PresetMenu from '../../../../fields/PresetMenu.vue'
import { useSettings } from '../../../../shell/settings'
import { t } from '../../../../shell/text'

const slab = 7.5
const form = useForm()
const settings = useSettings()
const shelves = computed(() => [
  {
    title: t('design.form.aircraft'),
    entries: aircraft.map((entry) => ({ name: t(entry.label), value: entry.vehicle(settings.locale) })),
  },
])

/** Three slabs each way hold any gear of the library wherever it stands on the middle one. */
function apply(vehicle: Partial<Vehicle>): void {
  const concrete = {
    thickness: '400 mm',
    modulus: '35300 MPa',
    poisson: 0.2,
    density: 2400,
    thermalExpansion: 1e-5,
    flexuralStrength: '3.73 MPa',
  }
  const inputs = {
    layout: { columns: [slab, slab, slab], rows: [slab, slab, slab] },
    section: { layers: [concrete] },
    joints: { type: 'hinged' },
    loads: [{ type: 'vehicle', x: 1.5 * slab, y: 1.5 * slab, vehicle }],
    search: { x: [-slab / 2, slab / 2], y: [-slab / 2, slab / 2] },
    supports: undefined,
    roll: undefined,
    method: undefined,
  }
  form.apply(Object.entries(inputs).map(([path, value]) => ({ path, value })))
}
</script>

<template>
  <div class="field-actions" :data-hint="t('design.form.apronHint')">
    <PresetMenu :label="t('design.form.apron')" :shelves data-test="apron-template" @pick="apply" />
  </div>
</template>
