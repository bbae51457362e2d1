import { readSql } from '../../src/facts/sql.js'

const read = (sql) => {
  const { operations, unread } = readSql(sql)
  return [
    ...operations.map(
      ({ action, object, name, table, impact }) =>
        `${action} ${object} ${name}${table ? ` on ${table}` : ''}: ${impact}`,
    ),
    ...Array(unread).fill('unread'),
  ]
}

test.each([
  ['create table if not exists "public"."a b" (id int, n text);', ['added table a b: additive']],
  [
    'ALTER TABLE `u` ADD a numeric(10, 2), DROP COLUMN IF EXISTS b, ALTER COLUMN c TYPE text',
    ['added column a on u: additive', 'dropped column b on u: destructive', 'changed column c on u: risky'],
  ],
  [
    'ALTER TABLE u ADD COLUMN a int NOT NULL; ALTER TABLE u ADD b int NOT NULL DEFAULT 0',
    ['added column a on u: risky', 'added column b on u: additive'],
  ],
  [
    'CREATE UNIQUE INDEX CONCURRENTLY i ON u (a); DROP INDEX j',
    ['added index i on u: risky', 'dropped index j: risky'],
  ],
  [
    'CREATE TABLE a (id int); CREATE UNIQUE INDEX i ON a (id);',
    ['added table a: additive', 'added index i on a: additive'],
  ],
  [
    'BEGIN; DROP TABLE a, b; TRUNCATE c; DELETE FROM d WHERE x IN (1, 2); COMMIT;',
    [
      'dropped table a: destructive',
      'dropped table b: destructive',
      'dropped rows c: destructive',
      'dropped rows d: destructive',
    ],
  ],
  ["-- DROP TABLE a;\n/* DROP TABLE b; */ INSERT INTO c VALUES ('; DROP TABLE d; ''')", ['added rows c: additive']],
  [
    'CREATE TABLE a (b int); ALTER TABLE a DROP CONSTRAINT IF EXISTS k; ALTER TABLE a ADD CONSTRAINT k CHECK (b > 0);',
    ['added table a: additive', 'added constraint k on a: additive'],
  ],
  [
    'ALTER TABLE a DROP CONSTRAINT IF EXISTS k; ALTER TABLE a ADD CONSTRAINT k CHECK (b > 0);',
    ['changed constraint k on a: risky'],
  ],
  [
    'ALTER TABLE a RENAME TO a_old; CREATE TABLE a (id int); INSERT INTO a SELECT * FROM a_old; DROP TABLE a_old;',
    ['rebuilt table a: risky'],
  ],
  [
    'CREATE TABLE new_a (id int); INSERT INTO new_a SELECT id FROM a; DROP TABLE a; ALTER TABLE new_a RENAME TO a;',
    ['rebuilt table a: risky'],
  ],
  [
    'ALTER TABLE a RENAME TO b; CREATE TABLE a (id int); DROP TABLE b;',
    ['changed table a: risky', 'added table a: additive', 'dropped table b: destructive'],
  ],
  ['CREATE FUNCTION f() RETURNS void AS $x$ DROP TABLE a; $x$ LANGUAGE sql;', ['added function f: additive']],
  [
    'DO $$ BEGIN ALTER TABLE a ADD CONSTRAINT k FOREIGN KEY (b) REFERENCES c; EXCEPTION WHEN duplicate_object THEN null; END $$;',
    ['added constraint k on a: risky'],
  ],
  ['-- +goose Up\nCREATE TABLE a (id int);\n-- +goose Down\nDROP TABLE a;', ['added table a: additive']],
  ['CREATE TABLE a (id int)\nGO\nDROP TABLE b', ['added table a: additive', 'dropped table b: destructive']],
  ['CREATE TABLE a (id int)\nDROP TABLE b', ['added table a: additive', 'unread']],
  ["SELECT wipe(); INSERT INTO a VALUES ('never closed", ['added rows a: additive', 'unread', 'unread']],
])('%s', (sql, expected) => {
  expect(read(sql)).toEqual(expected)
})
