import { findStrangeFigure } from '../../src/editorial/vetting/figures.js'

const SOURCES = `Pads the top, right, bottom and left. It needs five flags, and shows 43 rows. Reported on 7130c37d in #91.
  Tested on py3.12.1. A 429 waits thirty seconds. LIMIT = 10_000 timeout = 250 * time.Millisecond`

test.each([
  'Pads all four edges',
  'One call does it, in one second',
  'Deploying needs 5 options',
  'Shows forty-three rows',
  'HTTP 429 responses pause for 30s',
  'Works on Python 3.12',
  'Works on Python 3',
  'Up to 10,000 rows, within 250 ms',
])('"%s" is kept', (text) => {
  expect(findStrangeFigure(text, SOURCES)).toBeUndefined()
})

test.each([
  ['Works on Python 3.13', '3.13'],
  ['Lists 7130 instances', '7130'],
  ['Lists 91 instances', '91'],
  ['Lists twenty-one instances', '21'],
  ['Lists are four times faster', '4 times'],
  ['Waits 30 minutes', '30 minutes'],
  ['Lists h200 instances', 'h200'],
])('"%s" is refused', (text, figure) => {
  expect(findStrangeFigure(text, SOURCES)).toContain(`"${figure}"`)
})
