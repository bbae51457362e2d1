// @actions/workflow-parser imports this JSON without an import attribute, so jest.config.js points it here instead.
import { readProjectFile } from './generated.js'

export default JSON.parse(readProjectFile('node_modules/@actions/workflow-parser/dist/workflow-v1.0.min.json'))
