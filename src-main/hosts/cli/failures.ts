import { formatPath, type Failure } from '@shared/failure'
import { translate, type Locale } from '@shared/i18n/translate'

export function exitStatus({ kind }: Failure): number {
  return kind === 'input' || kind === 'file' ? 2 : 3
}

/** One line for each problem, starting with its field as the case file spells it. */
export function failureText({ problems }: Failure, locale: Locale): string {
  return problems
    .map(({ path, message }) => (path?.length ? `${formatPath(path)}: ` : '') + translate(message, locale))
    .join('\n')
}
