// Libraries that are slow to start, for code that cannot await them. Only `require` lets a bundle put that off.
exports.crypto = () => require('node:crypto')
exports.zlib = () => require('node:zlib')
exports.markdownIt = () => require('markdown-it')
exports.handlebarsCompiler = () => require('handlebars')
