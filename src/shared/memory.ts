import { setFlagsFromString } from 'node:v8'
import { once } from './lists.js'

/**
 * Where memory is plentiful, V8 lets its heap grow to four times what is in use, and its nursery to 128 MB. From this
 * call on it collects sooner. That costs time, so it is for very long histories only.
 */
export const economize = once(() => {
  setFlagsFromString('--heap-growing-percent=30')
  setFlagsFromString('--semi-space-growth-factor=1')
})
