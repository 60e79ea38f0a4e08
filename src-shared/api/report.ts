export type ReportMethods = object
