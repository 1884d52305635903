import type { Catalogue } from '../types/translations.js'

const catalogue: Catalogue = {
  'warning: {message}': 'avertissement : {message}',
}

export default catalogue
