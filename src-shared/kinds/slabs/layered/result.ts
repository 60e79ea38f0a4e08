export type LayeredResult = object
