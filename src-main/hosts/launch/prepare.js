// npm runs this after an install and before packing. During our own install the caller builds.
import { prepareCheckout } from './checkout.js'
import { undoGlobalLink } from './global-link.js'

if (!process.env.SLABWRIGHT_INSTALLING) {
  await prepareCheckout()
  undoGlobalLink()
}
