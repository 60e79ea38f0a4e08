<script setup lang="ts">
import FoldGroup from '../../fields/FoldGroup.vue'
import SchemaField from '../../fields/SchemaField.vue'
import PulseFields from '../dynamics/PulseFields.vue'
import BeamFields from './BeamFields.vue'
</script>

<template>
  <FoldGroup title="field.beamSlab" :paths="['length', 'slab', 'bendingStiffness', 'mass', 'weight']">
    <BeamFields />
  </FoldGroup>
  <FoldGroup :paths="['ground', 'liftOff']" />
  <FoldGroup :paths="['pulse', 'duration']">
    <PulseFields :place="['position']"><SchemaField path="pulse.position" /></PulseFields>
    <SchemaField path="duration" />
  </FoldGroup>
  <FoldGroup title="editor.tab.diagrams" :paths="['times', 'riseTimes']" folded />
</template>
