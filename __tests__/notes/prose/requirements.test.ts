import { withFloorText } from '../../../src/notes/prose/requirements.js'

const floors = [{ runtime: 'Ruby', from: '2.6', to: '3.1.0', file: 'widget.gemspec' }]

test.each([
  { title: 'Require Ruby 3.1+' },
  { title: 'Drop support for Ruby < 3.1' },
  { title: 'Tidy up', details: 'It is smaller. The minimum Ruby is now 3.1.0.' },
])('%j states the floor, so it is not repeated', (change) => {
  expect(withFloorText({ ...change, floors }).migration).toBeUndefined()
})

test.each(['Test on Ruby 3.1', 'Drop Ruby 2.6', 'Require Ruby 3.10', 'Require rack 3.1'])('%j does not', (title) => {
  expect(withFloorText({ title, floors }).migration).toBe('Requires Ruby 3.1.0 or later (was 2.6).')
})
