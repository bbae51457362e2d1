import { floorIn } from '../../../src/evidence/manifests/runtime-floors.js'

test.each([
  ['pyproject.toml', '[project]\nrequires-python = ">=3.10,!=3.9.1,<4"', 'Python 3.10'],
  ['pyproject.toml', '[tool.poetry.dependencies]\npython = "^3.9"', 'Python 3.9'],
  ['setup.cfg', '[options]\npython_requires = >=3.8', 'Python 3.8'],
  ['package.json', '{ "engines": { "npm": ">=7", "node": "^20.9 || ^18.18 || >=22" } }', 'Node.js 18.18'],
  ['go.mod', 'module a\n\ngo 1.22.0\n\ntoolchain go1.24.1', 'Go 1.22'],
  ['Cargo.toml', '[package]\nrust-version = "1.75"', 'Rust 1.75'],
  ['widget.gemspec', 's.required_ruby_version = Gem::Requirement.new(">= 3.1")', 'Ruby 3.1'],
  ['pom.xml', '<maven.compiler.target>1.8</maven.compiler.target>', 'Java 8'],
  ['build.gradle.kts', 'sourceCompatibility = JavaVersion.VERSION_17', 'Java 17'],
  ['composer.json', '{ "require": { "php": "^8.1" } }', 'PHP 8.1'],
])('%s %j', (path, text, expected) => {
  const { runtime, version } = floorIn(path, text)
  expect(`${runtime} ${version}`).toBe(expected)
})

test.each([
  ['package.json', '{ "devDependencies": { "node": "20" } }'],
  ['site/package.json', '{ "private": true, "engines": { "node": ">=22" } }'],
  ['composer.json', '{ "require-dev": { "php": "^8.3" } }'],
])('%s %j asks nothing of users', (path, text) => expect(floorIn(path, text)).toBeUndefined())
