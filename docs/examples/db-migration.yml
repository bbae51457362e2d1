# yaml-language-server: $schema=../config.schema.json
# An application that runs its SQL migrations when it starts.
profile: db-migration
migrations:
  paths: ['db/migrations/**']
values:
  migrate: The migrations run when the server starts.
  backup: Take a `pg_dump` before you upgrade.
