import MarkdownIt from 'markdown-it'
import { PROFILE_NAMES } from '../../src/profiles/profiles.js'
import { project, START } from '../support/project.js'

async function rendered(template, history = [START, "fix: don't drop `a=b` & more (#2)"]) {
  const { notes, write } = await project(history, { values: { motto: 'Ship {tag}' } })
  write('notes.hbs', template)
  return (await notes({ template: 'notes.hbs', version: 'v1.0.1' })).text
}

test('a custom template sees the context and the partials, unescaped for HTML', async () => {
  const template =
    '{{project}} {{version}} {{previousTag}} {{date}} {{metrics.pullRequests}} {{values.motto}}\n{{#each sections}}{{title}}\n{{#each entries}}\n{{> entry}}\n{{/each}}{{/each}}'
  expect(await rendered(template)).toBe(
    "Widget v1.0.1 v1.0.0 2026-03-23 1 Ship v1.0.1\nFixed\n- Don't drop `a=b` & more (#2)\n",
  )
})

test.each([
  ['ok\n{{#each sections}}', /notes\.hbs is broken at line 2: a tag or block is not closed/],
  ['{{#if a}}\n{{/each}}', /notes\.hbs is broken at line 1: if doesn't match each/],
  ['{{shout title}}', /notes\.hbs is broken: Missing helper: "shout"/],
  ['{{> nowhere}}', /notes\.hbs is broken: The partial nowhere could not be found/],
])('the broken template %j is named', async (template, message) => {
  await expect(rendered(template)).rejects.toThrow(message)
})

test.each(PROFILE_NAMES)("in %s, other people's text stays text", async (profile) => {
  const title =
    'Add @all <img src=x> ![a](https://x.example/a.png) [b](https://x.example) <!-- release-notes:end --> ##[error] and `@ok<T>`'
  const body =
    'Ping @all about <script>x</script> ![a](https://x.example/a.png).\n\nBREAKING CHANGE: see <b>@all</b>\n\n```\n<!-- release-notes:end -->\nnever closed'
  const history = [
    START,
    { m: `${title} (#2)`, name: '@all [b](https://x.example)', email: 'x@example.com', pr: { body, author: null } },
    { m: `${title} too (#3)`, pr: { body: body.split('\n')[0], labels: ['highlight'] } },
  ]
  const { notes, repo, github } = await project(history)
  const inputs = { profile, publish: 'release', version: 'v2.0.0' }
  const { text } = await notes(inputs)
  const html = new MarkdownIt({ html: true }).render(text.replace(/^---\n.*?\n---\n/s, ''))
  expect(html).toContain('<code>@ok&lt;T&gt;</code>')
  expect(html.replace(/<code.*?<\/code>/gs, '')).not.toMatch(/@all|<(img|script|b)\b|<!--|href="https:\/\/x\./)
  expect(text).not.toContain('##[')
  expect(repo.releases[0].body.match(/^<!-- release-notes:end/gm)).toHaveLength(1)
  await notes(inputs)
  expect(github.writes).toEqual([])
})
