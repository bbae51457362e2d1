// The Java version that a build compiles its main code for. Tests, profiles and single steps may have another.

/** Comments, and the parts of a pom that hold for only some builds or some steps. */
const ASIDE = /<!--.*?-->|<(profiles|execution|reporting)>.*?<\/\1>/gs
const PLUGIN = /<plugin>.*?<\/plugin>/gs

export function javaOfPom(text: string): string | undefined {
  const pom = text.replace(ASIDE, '')
  const element = (name: string, within = pom): string | undefined =>
    within.split(`<${name}>`)[1]?.split('<')[0]?.trim()
  if (element('maven.deploy.skip') === 'true') return undefined
  const compiler = pom.match(PLUGIN)?.filter((plugin) => plugin.includes('>maven-compiler-plugin<')) ?? []
  const setting = (name: string): string | undefined =>
    element(name, compiler.join('')) ?? element(`maven.compiler.${name}`)
  const stated = setting('release') ?? setting('target') ?? element('java.version')
  // A property may name another.
  const resolved = (value = ''): string => value.replace(/^\$\{(.+)\}$/, (_, name) => element(name) ?? '')
  return resolved(resolved(stated))
}

/** A string, which stays, or a comment. */
const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*')|\/\/.*|\/\*[\s\S]*?\*\//g
/** Words that narrow a setting to some tasks or some builds: `compileTestJava`, `java9`, `register(`, `if (`. */
const NARROWS =
  /[tT]est|[jJ]mh|[jJ]ava\d|[mM]odule|[jJ]avadoc|[lL]auncher|\b(?:register|create|task|if|else|project)\b(?!\.)/
/** By rank. Without a stated target, the toolchain's own version is the target. */
const GRADLE_SETTINGS = [
  /\b(?:release\.set\(|options\.release *= *|release *= *(?=\d))(.+)/,
  /\btargetCompatibility *=? *(.+)/,
  /\bsourceCompatibility *=? *(.+)/,
  /(?:JavaLanguageVersion\.of|jvmToolchain)\((.+)/,
]

/** The statements that hold for the whole build. */
function generalStatements(script: string): string[] {
  const statements: string[] = []
  let narrowedDepth = 0
  for (const [, statement = '', end] of script.replace(STRING_OR_COMMENT, '$1').matchAll(/([^{}\n;]*)([{}\n;]|$)/g)) {
    const isNarrowed = narrowedDepth > 0 || NARROWS.test(statement)
    if (!isNarrowed) statements.push(statement)
    if (end === '{' && isNarrowed) narrowedDepth++
    if (end === '}' && narrowedDepth > 0) narrowedDepth--
  }
  return statements
}

/** A subproject is published by a plugin of its own, one of the build's conventions, or the root's script. */
const PUBLISHES = /publish|convention|java-library/i

export function javaOfGradle(script: string, root: string): string | undefined {
  if (script !== root && !PUBLISHES.test(`${script}\n${root}`.replace(STRING_OR_COMMENT, '$1'))) return undefined
  const general = generalStatements(script).join('\n')
  const stated = GRADLE_SETTINGS.map((pattern) => pattern.exec(general)?.[1]).find(Boolean)
  // A variable's value is not known.
  return /^(?:JavaVersion\.VERSION_|["'])?([\d._]+)/.exec(stated ?? '')?.[1]?.replaceAll('_', '.')
}
