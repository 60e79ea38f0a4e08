export type ExchangeMethods = object
