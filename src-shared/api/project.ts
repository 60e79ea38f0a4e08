export type ProjectMethods = object
