import { keepAChangelog } from './keep-a-changelog.js'
import type { Profile } from './profile.js'

/** The sections and the form are read from the project. Where there are none to read, this is Keep a Changelog. */
export const house: Profile = {
  ...keepAChangelog,
  learnsStyle: true,
  voice: "The project's own: follow the tone and the length of its earlier notes. One plain line a change.",
}
