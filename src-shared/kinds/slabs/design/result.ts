export type DesignResult = object
