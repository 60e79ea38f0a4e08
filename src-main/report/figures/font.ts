import arimo from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?inline'
import { embeddedBytes } from '../embedded'

/** Bundled, so that figures look the same on every computer. */
export const figureFont = embeddedBytes(arimo)
