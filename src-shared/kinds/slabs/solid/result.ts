export type SolidResult = object
