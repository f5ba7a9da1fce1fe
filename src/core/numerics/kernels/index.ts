// The inner loops, in the part of TypeScript that AssemblyScript compiles. They import only from this folder, and a
// vector is the place of its first value in the machine's memory. Annotate a Real that starts as a whole number.
export { filterSizes } from './clustering';
export { addProducts, cholesky, lagProducts, product } from './products';
export { select } from './selection';
export {
  centre,
  cube,
  divide,
  fillLine,
  largestSize,
  meanOf,
  removeSlope,
  shift,
  square,
  subtractMultiple,
  takeSizes,
  takeSteps,
} from './vectors';
