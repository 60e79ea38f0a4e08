export const designFields = {}
