import { flag } from '../../../schema/fields'

export const solidFields = { largeDeflection: flag('largeDeflection').default(false) }
