import { floorIn } from '../../../src/evidence/manifests/runtime-floors.js'

const TARGET = '<maven.compiler.target>1.8</maven.compiler.target>'
const compiler = (release) =>
  `<plugin><artifactId>maven-compiler-plugin</artifactId><release>${release}</release></plugin>`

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
  ['package.json', '{ "engines": { "node": ">=18.0.0-0" } }', 'Node.js 18.0.0'],
  ['pyproject.toml', '[project]\nrequires-python = ">=3.9.0rc1"', 'Python 3.9.0'],
  ['pyproject.toml', '[project]\nrequires-python = ">=3.9"\n[tool.x]\nrequires-python = ">=3.6"', 'Python 3.9'],
  ['setup.py', '# python_requires=">=3.12",\nsetup(python_requires=">=3.8")', 'Python 3.8'],
  [
    'widget.gemspec',
    '# s.required_ruby_version = ">= 3.3"\ns.required_ruby_version = ["< 4", ">= 2.7"] # 2',
    'Ruby 2.7',
  ],
  ['Cargo.toml', '[package]\npublish = false\n[workspace.package]\nrust-version = "1.70"', 'Rust 1.70'],
  ['pom.xml', `<!-- ${compiler(21)} -->${TARGET}`, 'Java 8'],
  ['pom.xml', `<profiles><profile>${compiler(21)}</profile></profiles>${TARGET}`, 'Java 8'],
  ['pom.xml', `${TARGET}${compiler(9).replace('<release>9</release>', '<execution>$&</execution>')}`, 'Java 8'],
  ['pom.xml', `${TARGET}${compiler(21).replace('compiler', 'javadoc')}`, 'Java 8'],
  ['build.gradle', 'targetCompatibility = 21\nrelease = isSnapshot ? 0 : 1', 'Java 21'],
  ['pom.xml', `<jdk>11</jdk>${compiler(`\${jdk}`)}`, 'Java 11'],
  [
    'build.gradle',
    '// release = 21\ncompileTestJava {\n  options.release = 17\n}\ntargetCompatibility = 1.8',
    'Java 8',
  ],
  ['build.gradle', "tasks.named('compileJava9Java') { options.release = 9 }\nsourceCompatibility = '1.8'", 'Java 8'],
  ['build.gradle.kts', 'jvmToolchain(21)\ntasks.withType<JavaCompile> { options.release.set(11) }', 'Java 11'],
])('%s %j', (path, text, expected) => {
  const { runtime, version } = floorIn(path, text)
  expect(`${runtime} ${version}`).toBe(expected)
})

test.each([
  ['package.json', '{ "devDependencies": { "node": "20" } }'],
  ['site/package.json', '{ "private": true, "engines": { "node": ">=22" } }'],
  ['package.json', '{ "private": true, "engines": { "node": ">=22" } }'],
  ['package.json', '{ "config": { "engines": { "node": ">=22" } } }'],
  ['package.json', '{ "engines": '],
  ['Cargo.toml', '[package]\nrust-version = "1.85"\npublish = false'],
  ['Cargo.toml', '[package]\nrust-version = "1.85"\npublish = []'],
  ['pyproject.toml', '[project]\nrequires-python = ">=3.12"\nclassifiers = ["Private :: Do Not Upload"]'],
  ['pyproject.toml', '[project]\nrequires-python = ">=3.12"\n[tool.uv]\npackage = false'],
  ['pom.xml', `<maven.deploy.skip>true</maven.deploy.skip>${TARGET}`],
  ['build.gradle.kts', 'jvmToolchain(21)\noptions.release = oldest'],
  ['composer.json', '{ "require-dev": { "php": "^8.3" } }'],
])('%s %j asks nothing of users', (path, text) => expect(floorIn(path, text)).toBeUndefined())

test('a crate is as unpublished as the workspace that it follows', () => {
  const crate = '[package]\nrust-version = "1.85"\npublish.workspace = true'
  expect(floorIn('cli/Cargo.toml', crate, '[workspace.package]\npublish = false')).toBeUndefined()
  expect(floorIn('cli/Cargo.toml', crate, '[workspace.package]\npublish = true').version).toBe('1.85')
})

test.each([
  ['plugins { java }', 'plugins { base }', undefined],
  ['plugins { java } // not to publish', '', undefined],
  ['plugins { `maven-publish` }', 'plugins { base }', '21'],
  ['plugins { java }', 'subprojects { apply(plugin = "maven-publish") }', '21'],
])('a Gradle subproject with %j, under %j, has the floor %s', (plugins, root, version) => {
  expect(floorIn('runner/build.gradle.kts', `${plugins}\njvmToolchain(21)`, root)?.version).toBe(version)
})
