import type { Catalogue } from '../types/translations.js'

const catalogue: Catalogue = {
  'warning: {message}': '警告：{message}',
}

export default catalogue
