import { wordSet } from '../../../../claims/wordSet';

/** The places in which one kind of data can be kept. Written as the tools are. */
export const STORES = `
storage: PostgreSQL|Postgres, MySQL|MariaDB, SQLite, MongoDB, DynamoDB, Firestore, SQL Server, Redis, Memcached, Elasticsearch, S3, the database|database table|database rows, plain files|JSON file|JSONL|flat file|text file|Markdown file|YAML file|CSV file|simple file|plain file|file system|filesystem|on disk|to disk|as files|in files, in memory, localStorage, sessionStorage, IndexedDB, httpOnly cookie|cookie, Keychain, AsyncStorage, SecureStore, UserDefaults, SharedPreferences, environment variables
`;

/** The options that `the database` may stand for. */
export const DATABASES = wordSet('PostgreSQL MySQL SQLite MongoDB DynamoDB Firestore SQL Redis IndexedDB');

/** Stems of the verbs that put data somewhere. */
export const STORING = wordSet('stor sav persist keep kept liv held writ written append record track');

/** Stems that do not say which data is meant. */
export const NO_DATA = wordSet(`
  storag persistent persistenc fil databas db tabl row entry record structur local locally secur securely separat
  temporary singl read load driver client library layer access query backend server sid bas format simpl plain stat
`);
