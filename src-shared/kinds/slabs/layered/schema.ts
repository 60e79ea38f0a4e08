export const layeredFields = {}
