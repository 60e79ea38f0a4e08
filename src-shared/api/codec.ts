import { decode as unpack, encode as pack, ExtensionCodec } from '@msgpack/msgpack'

/** The position of each type is its tag. `Uint8Array` is native to MessagePack. */
const arrayTypes = [Float64Array, Float32Array, Int32Array, Uint32Array, Int16Array, Uint16Array, Int8Array]

const extensionCodec = new ExtensionCodec()
arrayTypes.forEach((ArrayType, type) =>
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof ArrayType ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
    // Copied, because the bytes may lie at an offset that the array type cannot start at.
    decode: (bytes) => new ArrayType(new Uint8Array(bytes).buffer),
  }),
)

/** Plain data and typed arrays as MessagePack. Properties that are `undefined` are left out. */
export function encode(value: unknown): Uint8Array<ArrayBuffer> {
  return pack(value, { extensionCodec, ignoreUndefined: true }).slice()
}

/** Throws when the bytes are not one whole encoded value. */
export function decode(bytes: Uint8Array): unknown {
  return unpack(bytes, { extensionCodec, maxArrayLength: bytes.length })
}
