/** Whether a text is a web page or XML, which a table's reader would take for a list of names. */
export function isMarkup(text: string): boolean {
  return /^\s*<(!doctype|!--|\?xml|(html|head|body|meta|title|script|div|h1|p|table)[\s>])/i.test(text);
}
