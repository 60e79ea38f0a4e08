// AssemblyScript. The contract of each kernel is in ../kernels.ts.
export { factorPanel, formUpdate } from './factor'
export { addUpdate } from './scatter'
export { backward, forward } from './substitute'
