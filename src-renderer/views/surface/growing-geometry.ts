import { BufferAttribute, BufferGeometry } from 'three'

const headroom = 1.5

/** A geometry whose buffers are rewritten in place. They are replaced only when they are too small. */
export class GrowingGeometry extends BufferGeometry {
  /** The array to write `length` numbers of an attribute into, `itemSize` to a vertex. */
  writable(name: string, length: number, itemSize: number): Float32Array {
    let attribute = this.getAttribute(name) as BufferAttribute | undefined
    if (!attribute || attribute.array.length < length) {
      this.dispose()
      attribute = new BufferAttribute(new Float32Array(Math.ceil((headroom * length) / itemSize) * itemSize), itemSize)
      this.setAttribute(name, attribute)
    }
    attribute.needsUpdate = true
    return attribute.array as Float32Array
  }

  /** The array to write the corners of all the triangles into. */
  writableIndex(length: number): Uint32Array {
    let index = this.index
    if (!index || index.count < length) {
      this.dispose()
      index = new BufferAttribute(new Uint32Array(Math.ceil(headroom * length)), 1)
      this.setIndex(index)
    }
    index.needsUpdate = true
    this.setDrawRange(0, length)
    return index.array as Uint32Array
  }

  /** For a geometry with no index: all its vertices, as x, y, z. */
  setPoints(coordinates: number[]): void {
    this.writable('position', coordinates.length, 3).set(coordinates)
    this.setDrawRange(0, coordinates.length / 3)
  }
}
