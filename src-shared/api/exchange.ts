export interface ExchangeMethods {
  'exchange.saveFile'(request: { path: string; bytes: Uint8Array }): null
}
