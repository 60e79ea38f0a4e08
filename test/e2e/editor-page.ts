/** The calculation editor of an open page, as a user meets it. */
export function editorOf(page) {
  const part = (name) => page.locator(`[data-test="${name}"]`)
  const input = (path) => page.locator(`input[data-path="${path}"]`).first()
  const reaches = (state) => page.locator(`[data-test=editor][data-state=${state}]`).waitFor({ timeout: 180_000 })
  return {
    part,
    input,
    reaches,
    async open(button) {
      await part(button).click()
      await reaches('solved')
    },
    async type(path, text) {
      await input(path).fill(text)
      await input(path).press('Enter')
    },
    headline: async (id) => parseFloat((await part(`headline-${id}`).innerText()).replace(',', '.')),
  }
}
