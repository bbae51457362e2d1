// The pages of the docs, and the YAML in them and in .github/, each as its name and its text.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { readProjectFile } from './generated.js'
import { ROOT } from './processes.js'

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

export const pages = ['README.md', ...filesIn('docs', '.md')]

const snippets = pages.flatMap((page) =>
  [...readProjectFile(page).matchAll(/^```yaml\n(.*?)^```/gms)].map(([, text], index) => [
    `${page} (${index + 1})`,
    text,
  ]),
)
const isWorkflow = ([, text]: string[]) => /^jobs:/m.test(text)

export const recipes = snippets.filter(isWorkflow)
export const otherSnippets = snippets.filter((snippet) => !isWorkflow(snippet))
export const workflows = [
  ...recipes,
  ...filesIn('.github/workflows', '.yml').map((path) => [path, readProjectFile(path)]),
]

export const isOurStep = ({ uses }): boolean => uses === './' || uses?.startsWith('org/release-notes-action@')
