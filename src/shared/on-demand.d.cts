export function crypto(): typeof import('node:crypto')
export function zlib(): typeof import('node:zlib')
export function markdownIt(): typeof import('markdown-it')
export function handlebarsCompiler(): typeof import('handlebars')
