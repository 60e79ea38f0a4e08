export const solidFields = {}
