import { lobehub } from './lobehub.js'
import type { Profile } from './profile.js'

export const auto: Profile = { ...lobehub, standsForOthers: true }
