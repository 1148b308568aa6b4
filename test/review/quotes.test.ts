import { describe, expect, test } from 'vitest';
import { textAt } from '../support/workspace';
import { FERRY, replyOf, reported, reviewOf } from './support';

/** The review after a model has set this quote against the plan. */
async function quoting(file, text, quote, line) {
  const review = reviewOf({ 'plan.md': FERRY['plan.md'], [file]: text });
  await review.check(replyOf(reported([file, quote, line], ['plan.md', 'The gate phones home'])));
  return review;
}

const envelope = (result) => JSON.stringify({ type: 'result', subtype: 'success', result });

test.each([
  ['a.md', 'Guests **must** show `id_card`.', 'Guests must show id_card', 'Guests **must** show `id_card'],
  ['a.md', 'Guests must pay.', '**Guests** _must_ pay', 'Guests must pay'],
  ['a.md', '> Guests\r\n> pay\u00a0 first', 'Guests pay first', 'Guests\r\n> pay\u00a0 first'],
  ['a.md', '🚢 See [the rules](r.md) first', 'See the rules first', 'See [the rules](r.md) first'],
  ['a.md', '| a | b |\n|---|---|\n| Fare   | free |', '| Fare | free |', 'Fare   | free'],
  ['a.md', '1. Pay\n2. Board', 'Pay 2. Board', 'Pay\n2. Board'],
  ['a.md', '- [ ] Pay at the pier', '- [ ] Pay at the pier', 'Pay at the pier'],
  ['a.md', '码头售票，不需要网络。', '不需要网络', '不需要网络'],
  ['a.json', '{"note":"Say \\"caf\\u00e9\\"\\nfirst"}', 'Say "café" first', 'Say \\"caf\\u00e9\\"\\nfirst'],
  ['a.json', '{"note":"Say \\"yes\\" first"}', 'Say \\"yes\\" first', 'Say \\"yes\\" first'],
  ['a.json', '{"offline":true,"b":1}', '"offline": true', 'true'],
  ['a.json', envelope('# Notes\n\nPay "at once" here.'), 'Pay "at once"', 'Pay \\"at once\\"'],
  ['a.yaml', 'note: >\n  Guests pay\n  on board\n', 'Guests pay on board', 'Guests pay\n  on board'],
])('in %s, %j holds the quote %j', async (file, text, quote, underlined) => {
  expect(textAt(text, (await quoting(file, text, quote, 99)).claimIn(file))).toBe(underlined);
});

test.each([
  ['Guests must not pay.', 'Guests must pay'],
  ['Guests must pay.', 'guests MUST pay'],
  ['Guests must always pay.', 'Guests ... pay'],
  ['It takes 12 hours.', '2 hours'],
  ['It takes 1.5 hours.', '5 hours'],
  ['The limit is 300', 'The limit is 30'],
  ['Dogs are disallowed on deck.', 'allowed on deck'],
  ['It is now here.', 'It is nowhere'],
  ['Seats: 2*3', 'Seats: 23'],
  ['Set user_id here.', 'Set userid here'],
  ['Keep load > 5 today.', 'Keep load < 5'],
  ['~~Guests must pay.~~ They ride free.', 'Guests must pay'],
  ['**Guests** must pay.', '**'],
  ['Guests must pay.', ''],
])('%j does not hold the quote %j', async (text, quote) => {
  const review = await quoting('a.md', text, quote);
  expect(review.found()).toEqual([]);
  expect(review.result().deepCheck.dropped).toBe(1);
});

test.each([
  ['a.md', 'Pay first. Then board the boat. Sit.', 'board', 'prose', 'Then board the boat.'],
  ['a.md', '**Verdict**: ship it', 'Verdict: ship it', 'record', '**Verdict**: ship it'],
  ['a.json', '{"how": "Pay first. Then board."}', 'Then board', 'prose', 'Then board.'],
  ['a.json', '{"a": 1, "b": 2}', '"a": 1, "b": 2', 'record', '"a": 1, "b": 2'],
])('in %s, %j quoted as %j gives way as %s', async (file, text, quote, form, statement) => {
  const { anchor } = (await quoting(file, text, quote)).claimIn(file);
  expect([anchor.form, text.slice(anchor.statement.start, anchor.statement.end)]).toEqual([form, statement]);
});

describe('words that stand twice', () => {
  const [cars, bikes] = ['# Cars\n\nFare is waived.\n\n', '# Bikes\n\nFare is waived.\n\n'];
  const filler =
    'The deck is swept every night, and the ropes are checked every morning by the crew on duty.\n\n'.repeat(2);
  const text = cars + filler + bikes;

  test('are told apart by the line, and then followed by their surroundings', async () => {
    const review = await quoting('a.md', text, 'Fare is waived', 10);
    expect(review.claimIn('a.md').line).toBe(11);
    review.write({ 'a.md': '\n'.repeat(8) + text });
    expect(review.claimIn('a.md').line).toBe(19);
  });

  test('do not inherit the finding when the quoted one goes', async () => {
    const review = await quoting('a.md', text, 'Fare is waived', 11);
    review.write({ 'a.md': `${cars}${filler}# Bikes\n\nFare is due.\n` });
    expect(review.found()).toEqual([]);
  });

  test('keep the finding when the other one goes', async () => {
    const review = await quoting('a.md', text, 'Fare is waived', 11);
    review.write({ 'a.md': filler + bikes });
    expect(review.claimIn('a.md').line).toBe(7);
  });
});
