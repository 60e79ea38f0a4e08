import { writeFileSync } from 'node:fs'
import { currentLicencesPage, licencesPage } from './licences.js'

writeFileSync(licencesPage, currentLicencesPage())
