import { wordSet } from '../../../../claims/wordSet';
import { once } from '../../../../collections';

/** In a name, each word of a line may stand for the others. */
const SYNONYMS = `
  at date time timestamp datetime on ts
  database db
  url uri link dsn
  password pwd pass passwd
  identifier id uuid
  number num no nr
  quantity qty
  amount amt
  description desc
  message msg
  configuration config cfg conf settings
  authentication auth
  environment env
  directory dir folder
  image img picture photo
  address addr
  maximum max
  minimum min
  organization organisation org
  repository repo
  postgres postgresql pg
  mongo mongodb
  phone telephone tel
  email mail
  expiry expire expires expiration ttl lifetime
  updated modified
  cancelled canceled
  color colour
  start begin starts
  end finish ends
  login signin
  logout signout
  register signup registration
  verify verification confirm
  invite invitation
  first given
  last family
  zip postal
  statistics stats
  application app
  information info
  latitude lat
  longitude lng lon
  complete completed done`;

export const synonymOf = once(() => {
  const lines = SYNONYMS.trim().split('\n');
  const groups = lines.map((line) => line.trim().split(' '));
  return new Map(groups.flatMap((words) => words.map((word) => [word, words[0]!])));
});

/** A name means the same with or without one of these. */
export const OPTIONAL_WORDS = wordSet('is has already the of in');

/** At the end of a name, these give the unit of one quantity. */
export const UNIT_SUFFIXES = wordSet(`
  ms millis s sec secs seconds minutes mins hours days m mm cm km g kg kb mb bytes cents px
`);

/** Words around a field that put it in a database, where snake case is the custom whatever the API's is. */
export const STORAGE_WORDS =
  /\b(?:columns?|tables?|sql|database|db|migrations?|index(?:es)?|foreign key|python|rust)\b/i;

export const WIRE_WORDS = /\b(?:json|payloads?|responses?|requests?|body|param(?:eter)?s?|returns?)\b/i;

/** As `senseOf` gives them, with hyphens between the words. */
export const SOLE_ACTIONS = wordSet(
  'login logout register me checkout password-reset forgot-password chang-password email-verify',
);

/** These make another variable of a name. */
export const SCOPING_PREFIXES = wordSet(
  'TEST_ DEV_ PROD_ STAGING_ MAX_ MIN_ DEFAULT_ VITE_ PUBLIC_ GOOGLE_ GITHUB_ AWS_',
);

/** Many folders of one project hold a file with such a name. */
export const COMMON_FILES = wordSet(`
  index main app mod lib init __init__ page layout route routes router loading error errors types type utils util helpers
  constants config settings models model views view urls admin apps schema schemas serializers forms tasks tests test
  conftest setup readme package tsconfig cargo go requirements pyproject dockerfile service services handler handlers
  controller repository client server api auth base common styles style globals actions middleware store context hooks
  spec plan research quickstart data-model design user users validation database db exceptions dependencies manifest
`);

export const SOURCE_EXTENSIONS =
  'tsx?|jsx?|mjs|cjs|py|go|rs|java|kt|cs|rb|php|swift|dart|vue|svelte|exs?|cpp|sql|sh|s?css|html|json|ya?ml|toml|prisma|proto|db|sqlite|csv|ini|xml|log';
