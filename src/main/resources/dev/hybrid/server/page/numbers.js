// Numbers as people type them, with a decimal comma or a point.

// Returns the number with a point, or throws with the remedy.
export function decimal(text, hint) {
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Error(`“${text}” can be read in two ways. Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`);
  }
  if (!/^(\d+[.,]?\d*|[.,]\d+)$/.test(text)) throw new Error(hint);
  return text.replace(',', '.');
}
