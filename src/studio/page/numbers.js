// Numbers as a teacher types them.

/**
 * @param {unknown} text
 * @returns {string} With Western digits.
 */
export function western(text) {
  return String(text ?? "").replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));
}

/**
 * @param {unknown} text
 * @returns {number} NaN unless it is one plain number.
 */
export function numberOf(text) {
  const plain = western(text).trim().replace(/[,،٫]/, ".").replace(/[−–]/, "-");
  return /^[-+]?\d+\.?\d*$/.test(plain) ? Number(plain) : NaN;
}

/**
 * @param {number} value
 * @returns {number} To the micrometre, which hides the errors of binary arithmetic.
 */
export function exact(value) {
  return Math.round(value * 1000) / 1000;
}
