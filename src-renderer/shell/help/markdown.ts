import type { MarkedToken, Token, Tokens } from 'marked'
import { h, type VNodeChild } from 'vue'
import { pageNameIn } from './guide'

const tags: Record<string, string> = {
  paragraph: 'p',
  blockquote: 'blockquote',
  list_item: 'li',
  strong: 'strong',
  em: 'em',
  del: 'del',
}

/** Builds elements, never HTML text. A link works if it leads to another guide page; any other is plain text. */
export function renderMarkdown(tokens: Token[], openPage: (name: string) => void): VNodeChild[] {
  const inside = (children: Token[]): VNodeChild[] => renderMarkdown(children, openPage)
  const row = (tag: string, cells: Tokens.TableCell[]): VNodeChild =>
    h(
      'tr',
      cells.map((cell) => h(tag, inside(cell.tokens))),
    )

  function link({ href, tokens: label }: Tokens.Link): VNodeChild {
    const name = pageNameIn(href)
    return name
      ? h('button', { class: 'shell-plain link', onClick: () => openPage(name) }, inside(label))
      : inside(label)
  }

  return (tokens as MarkedToken[]).map((token) => {
    switch (token.type) {
      case 'heading':
        return h(`h${Math.min(token.depth + 1, 6)}`, inside(token.tokens))
      case 'list':
        return h(token.ordered ? 'ol' : 'ul', inside(token.items))
      case 'code':
        return h('pre', token.text)
      case 'codespan':
        return h('code', token.text)
      case 'link':
        return link(token)
      case 'table':
        return h('table', { class: 'shell-table' }, [
          h('thead', [row('th', token.header)]),
          h(
            'tbody',
            token.rows.map((cells) => row('td', cells)),
          ),
        ])
      case 'br':
      case 'hr':
        return h(token.type)
      default: {
        const children = 'tokens' in token && token.tokens ? inside(token.tokens) : 'text' in token ? token.text : ''
        return tags[token.type] ? h(tags[token.type], children) : children
      }
    }
  })
}
