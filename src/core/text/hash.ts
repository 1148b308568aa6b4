/** A 64-bit fingerprint as 16 hex digits. Ids in users' ledgers come from it, so it must never change. */
export function fingerprint(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x85ebca6b);
    high ^= high >>> 15;
  }
  return [high ^ Math.imul(low, 0xc2b2ae35), low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
