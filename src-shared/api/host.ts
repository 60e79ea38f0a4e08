export type HostMethods = object
export type HostEvents = object
