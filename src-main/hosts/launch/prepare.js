// npm runs this after an install and before packing. During our own install the caller builds.
import { prepareCheckout } from './checkout.js'

if (!process.env.SLABWRIGHT_INSTALLING) await prepareCheckout()
