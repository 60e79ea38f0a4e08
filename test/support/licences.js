import { readFileSync } from 'node:fs'

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')
export const licencesPage = new URL('../../docs/licences.md', import.meta.url)

/** What the build put into the program, as it recorded beside each bundle. */
function bundled() {
  const notices = ['main', 'renderer'].map((bundle) => read(`out/${bundle}/LICENCES.md`)).join('\n')
  const headings = notices.matchAll(/^## (\S+) - (\d\S*)(?: \((.*)\))?$/gm)
  return [...headings].map(([, name, version, licence]) => ({ name, version, licence }))
}

/** What is installed beside the program, and Electron. A package's binaries for each system are not listed apart. */
function installed() {
  const { packages } = JSON.parse(read('package-lock.json'))
  return Object.entries(packages)
    .filter(([path, { dev, optional }]) => path === 'node_modules/electron' || (path && !dev && !optional))
    .map(([path, { version, license }]) => ({ name: path.split('node_modules/').at(-1), version, licence: license }))
}

export function shippedPackages() {
  const unique = new Map([...bundled(), ...installed()].map((item) => [`${item.name} ${item.version}`, item]))
  return [...unique.keys()].sort().map((key) => unique.get(key))
}

/** The page of licences with its table made anew. The many small `@stdlib` packages share a row. */
export function currentLicencesPage() {
  const rows = shippedPackages().map(
    ({ name, licence }) => `| \`${name.replace(/^@stdlib\/.*/, '@stdlib/*')}\` | ${licence} |`,
  )
  const [introduction] = readFileSync(licencesPage, 'utf8').split('| Package |')
  return `${introduction}| Package | Licence |\n|---|---|\n${[...new Set(rows)].join('\n')}\n`
}
