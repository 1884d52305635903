import type { Catalogue } from '../types/translations.js'

const catalogue: Catalogue = {
  'warning: {message}': 'advertencia: {message}',
}

export default catalogue
