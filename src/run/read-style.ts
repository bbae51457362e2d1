// Which profile and which file a run uses, where that depends on what the project has written before.

import { findRegions, isOfFamily } from '../documents/merge/marker.js'
import { withProfile } from '../profiles/profiles.js'
import { locateChangelog } from '../publish/files/changelog.js'
import { layoutOf } from '../publish/files/layouts.js'
import { publishesFiles } from '../publish/publish.js'
import type { Config } from '../settings/config-schema.js'
import type { Request } from '../settings/request.js'
import type { Session } from './open-session.js'
import type { House } from './read-house.js'
import { readHouse } from './read-house.js'

export interface Style {
  /** The user's config, with what was left to the project. */
  config: Config
  why?: string
  house?: House
}

export async function readStyle(session: Session, request: Request): Promise<Style> {
  const { config, template, range } = request
  const { layout, learnsStyle } = withProfile(config)
  const isWriting = layoutOf({ layout }).isChangelog && publishesFiles(session.settings)
  if (!isWriting && !learnsStyle) return { config }

  const file = await locateChangelog(session, request)
  const located = { ...config, file: config.file ?? file?.path }
  // A section goes on in the style that it began in.
  const begun = findRegions(file?.text ?? '').find(
    ({ meta }) =>
      isOfFamily(meta, range.family) &&
      (meta.state ? meta.state === 'tagged' && meta.version === range.version : meta.from === range.from?.name),
  )
  const isLeftToUs = !config.profile && !template && !config.sections && (!begun || begun.meta.profile === 'house')
  const house = learnsStyle || isLeftToUs ? await readHouse(session, request, file, Boolean(learnsStyle)) : undefined
  if (house)
    return {
      config: { ...located, profile: 'house', sections: config.sections ?? house.sections },
      why: house.why,
      house,
    }
  return learnsStyle
    ? { config: { ...located, profile: 'keep-a-changelog' }, why: 'There are no earlier notes to learn a style from.' }
    : { config: located }
}
