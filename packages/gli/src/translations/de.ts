import type { Catalogue } from '../types/translations.js'

const catalogue: Catalogue = {
  'warning: {message}': 'Warnung: {message}',
}

export default catalogue
