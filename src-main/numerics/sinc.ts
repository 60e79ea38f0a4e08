export function sinc(x: number): number {
  return x === 0 ? 1 : Math.sin(x) / x
}
