import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { decode, encode } from '@shared/api/codec'
import { frame, frameReader } from '@shared/api/frames'

const seeded = { seed: 11, numRuns: 300 }

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, true, false),
    fc.double().filter((value) => !Object.is(value, -0)),
    fc.string({ unit: 'grapheme' }),
    fc.float64Array(),
    fc.float32Array(),
    fc.int32Array(),
    fc.uint8Array(),
    fc.array(tie('data')),
    fc.dictionary(fc.stringMatching(/^[a-zа-я]*$/), tie('data'), { noNullPrototype: true }),
  ),
}))

test('any plain data comes back as it was', async () => {
  await fc.assert(
    fc.property(data, (value) => void expect(decode(encode(value))).toEqual(value)),
    seeded,
  )
})

test('a view carries only its own part of a buffer', () => {
  const view = Float64Array.from({ length: 10_000 }, (_, index) => index).subarray(5, 7)
  expect(encode(view).buffer.byteLength).toBeLessThan(32)
  expect(decode(encode(view))).toEqual(Float64Array.of(5, 6))
})

test('Vue proxies cross, and undefined properties are left out', () => {
  expect(decode(encode(reactive({ loads: [{ x: 1, name: undefined }] })))).toStrictEqual({ loads: [{ x: 1 }] })
})

test('a message cut short is refused', async () => {
  await fc.assert(
    fc.property(data, fc.nat(), (value, cut) => {
      const bytes = encode(value)
      expect(() => decode(bytes.subarray(0, cut % bytes.length))).toThrow()
    }),
    seeded,
  )
})

test('any bytes give either an error or a value that can be sent again', async () => {
  await fc.assert(
    fc.property(fc.uint8Array({ maxLength: 12 }), (bytes) => {
      let value
      try {
        value = decode(bytes)
      } catch (error) {
        return error instanceof Error
      }
      return encode(value).length > 0
    }),
    { ...seeded, numRuns: 5000 },
  )
})

test('frames come out whole however the stream is cut', async () => {
  await fc.assert(
    fc.property(fc.array(fc.uint8Array()), fc.integer({ min: 1, max: 40 }), (messages, size) => {
      const stream = Buffer.concat(messages.map(frame))
      const received = []
      const feed = frameReader((bytes) => received.push(bytes))
      for (let start = 0; start < stream.length; start += size) feed(stream.subarray(start, start + size))
      expect(received).toEqual(messages)
    }),
    seeded,
  )
})
