// The files that are made from the option table and the schemas.
import { stringify } from 'yaml'
import { OPTIONS, OUTPUTS } from '../../src/settings/options.js'

export function actionManifest() {
  const input = ({ description, otherwise, default: constant }) => ({
    description: otherwise ? `${description} Default: ${otherwise}.` : description,
    required: false,
    default: constant,
  })
  const manifest = {
    name: 'Release Notes',
    description: 'Release notes that account for every change, invent nothing and keep your edits.',
    branding: { icon: 'file-text', color: 'green' },
    inputs: Object.fromEntries(Object.entries(OPTIONS).map(([name, option]) => [name, input(option)])),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
    runs: { using: 'node24', main: 'dist/action/index.js' },
  }
  return `# Made from src/settings/options.ts by "npm run docs".\n${stringify(manifest, { lineWidth: 0 })}`
}
