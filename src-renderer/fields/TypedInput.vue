<script setup lang="ts">
import { onBeforeUnmount, ref, watch } from 'vue'
import { newGesture } from './form'

/** A text box that reports its text a moment after each keystroke, and leaves it as typed until the user moves on. */
const props = defineProps<{ text: string }>()
const emit = defineEmits<{ typed: [text: string, gesture: string] }>()

const pauseMilliseconds = 200
const typing = ref<string>()
let gesture = ''
let timer: number | undefined
let echo = false

function report(): void {
  if (timer === undefined || typing.value === undefined) return
  clearTimeout(timer)
  timer = undefined
  echo = true
  setTimeout(() => (echo = false))
  emit('typed', typing.value, gesture)
}

function onInput(event: Event): void {
  if (typing.value === undefined) gesture = newGesture()
  typing.value = (event.target as HTMLInputElement).value
  clearTimeout(timer)
  timer = window.setTimeout(report, pauseMilliseconds)
}

function finish(): void {
  report()
  typing.value = undefined
}

function discard(): void {
  clearTimeout(timer)
  timer = typing.value = undefined
}

// A change that is not the echo of our own typing, such as an undo, replaces what was typed.
watch(
  () => props.text,
  () => echo || discard(),
)
onBeforeUnmount(discard)
</script>

<template>
  <input
    type="text"
    autocomplete="off"
    spellcheck="false"
    :value="typing ?? text"
    @input="onInput"
    @blur="finish"
    @keydown.enter="finish"
    @keydown.esc="discard"
  />
</template>
