import type { Profile } from './profile.js'

export const dbMigration: Profile = {
  sections: [{ title: '📝 Changes' }],
  hide: ['docs', 'internal', 'housekeeping', 'bot-bumps'],
  // A migration is often titled as a chore.
  listsMigrations: true,
  facts: ['migrations'],
  rules: [{ require: '^#+ .*Rollback', message: 'Migration notes say how to roll back.' }],
  voice:
    'A careful notice for the operators of a database. Say what changes in the schema and what they must do. Never call a migration safe.',
}
