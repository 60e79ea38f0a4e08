<script setup lang="ts">
import type { Kind } from '@shared/kinds'

defineProps<{ kind: Kind }>()

const ground = 'M4 44h56M10 44l-4 5M20 44l-4 5M30 44l-4 5M40 44l-4 5M50 44l-4 5M60 44l-4 5'
const wheel = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`
const drawings: Record<Kind, { slab: string; load: string }> = {
  slabs: { slab: 'M4 34h27v7H4zM33 34h27v7H33z', load: 'M25 10v22M20 25l5 7l5-7' },
  floor: { slab: 'M4 34h56v7H4z', load: `${wheel(18, 29, 4)}${wheel(36, 29, 4)}M12 24v-6h8l3-10h11l5 16zM44 6v24h13` },
  impact: { slab: 'M4 31Q32 38 60 31v7Q32 45 4 38z', load: `${wheel(32, 24, 8)}M32 3v9M28 8l4 4l4-4` },
  rolling: { slab: 'M4 34h17v7H4zM23 34h18v7H23zM43 34h17v7H43z', load: `${wheel(20, 25, 8)}M33 25h18M46 21l5 4l-5 4` },
}
</script>

<template>
  <svg viewBox="0 0 64 52" width="56" height="46" fill="none" stroke-width="1.5" aria-hidden="true">
    <path :d="ground" stroke="var(--text-muted)" stroke-width="1" />
    <path :d="drawings[kind].slab" stroke="var(--text-muted)" fill="var(--surface-hover)" />
    <path :d="drawings[kind].load" stroke="var(--accent)" stroke-linejoin="round" stroke-linecap="round" />
  </svg>
</template>
