import { test } from './runner';
import { untilCodes, write } from './support';

test('a file written from outside is checked', async () => {
  write({ 'reviews/qa.json': '{"status": ]' });
  await untilCodes('reviews/qa.json', ['INVALID_JSON']);
});
