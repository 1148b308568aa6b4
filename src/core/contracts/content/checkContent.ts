import { formatPath } from '../../artifacts/dataPath';
import { editOf, placeOf } from '../../artifacts/place';
import type { Artifact, DataPath } from '../../artifacts/types';
import type { Fix, Problem } from '../../problem';
import type { Place, Span } from '../../text/positions';
import { count, excerpt } from '../../text/words';
import type { Project } from '../../workspace/project';
import { openingOf } from '../opening';
import { toRegExp } from '../schema/ajv';
import { subjectOf } from '../schema/describe';
import type { ContentRules } from '../settings';
import { underTimeLimit } from '../timeLimit';
import type { Contract } from '../types';
import { codeLanguagesIn, linksIn, matchesOf, placeholdersIn, plainTitle, titlesIn, wordsIn } from './measure';
import { bodyText, nodesAt, parsePath, stringsIn, type Text } from './texts';

/** How many places are shown for one pattern. */
const MOST_MATCHES = 20;

/** What one set of rules is about: a document, a string field, or all the strings in some data. */
interface Subject {
  artifact: Artifact;
  texts: Text[];
  path: DataPath;
  /** Where a problem with the whole of it is shown. */
  span: Span;
  isCode: boolean;
}

export function checkContent(artifact: Artifact, { content, fields, format }: Contract, project: Project): Problem[] {
  const isCode = format === 'code';
  const whole = content ? checkRules(content, [{ ...wholeOf(artifact), isCode }], project) : [];
  const ofFields = Object.entries(fields ?? {}).flatMap(([field, rules]) => {
    const tree = (artifact.data ?? artifact.frontMatter)?.tree();
    const subjects = (tree ? nodesAt(tree, parsePath(field)) : [])
      .map(({ node, path }) => ({ artifact, texts: stringsIn(node, path), path, span: node, isCode }))
      .filter(({ texts }) => texts.length);
    return checkRules(rules, subjects, project);
  });
  return [...whole, ...ofFields];
}

function wholeOf(artifact: Artifact): Omit<Subject, 'isCode'> {
  const texts = artifact.data ? stringsIn(artifact.data.tree(), []) : [bodyText(artifact)];
  return { artifact, texts, path: [], span: openingOf(artifact) };
}

function checkRules(rules: ContentRules, subjects: Subject[], project: Project): Problem[] {
  if (!subjects[0]) return [];
  const checks = [checkLength, checkSections, checkCodeBlock, checkLinks];
  const all = { ...subjects[0], texts: subjects.flatMap(({ texts }) => texts) };
  return [
    ...subjects.flatMap((subject) => checks.flatMap((check) => check(rules, subject))),
    ...(rules.prohibitedPatterns ?? []).flatMap((pattern) => checkPattern(pattern, all, project)),
    ...(rules.noPlaceholders ? checkPlaceholders(all) : []),
  ];
}

function lacks({ artifact, span, path }: Subject, code: string, expected: string, actual: string): Problem {
  const message = `${subjectOf(path, 'The output')} must have ${expected}${actual === 'none' ? '' : `, not ${actual}`}`;
  return { ...placeOf(artifact, span), code, severity: 'error', message, path: formatPath(path), expected, actual };
}

function checkLength({ minWords = 0, maxWords = Infinity }: ContentRules, subject: Subject): Problem[] {
  if (minWords === 0 && maxWords === Infinity) return [];
  const words = subject.texts.reduce((total, text) => total + wordsIn(text), 0);
  if (words < minWords) return [lacks(subject, 'CONTENT_TOO_SHORT', `at least ${count(minWords, 'word')}`, `${words}`)];
  if (words <= maxWords) return [];
  const tooLong = lacks(subject, 'CONTENT_TOO_LONG', `at most ${count(maxWords, 'word')}`, `${words}`);
  return [{ ...tooLong, severity: 'warning' }];
}

function checkSections({ requiredSections }: ContentRules, subject: Subject): Problem[] {
  if (!requiredSections) return [];
  const titles = new Set(subject.texts.flatMap(titlesIn));
  return requiredSections
    .filter((section) => !titles.has(plainTitle(section)))
    .map((section) => section.replace(/^#+ /, ''))
    .map((title) => ({
      ...lacks(subject, 'MISSING_SECTION', `a section "${title}"`, 'none'),
      fixes: subject.texts[0]?.path ? undefined : [addSection(subject.artifact, title)],
    }));
}

function addSection(artifact: Artifact, title: string): Fix {
  const { text } = artifact.body;
  const end = text.trimEnd().length;
  const gap = text.includes('\r\n') ? '\r\n\r\n' : '\n\n';
  return { title: `Add the section "${title}"`, edits: [editOf(artifact, { start: end, end }, `${gap}## ${title}`)] };
}

function checkCodeBlock({ requireCodeBlock: wanted }: ContentRules, subject: Subject): Problem[] {
  if (!wanted) return [];
  const languages = subject.texts.flatMap(codeLanguagesIn);
  if (wanted === true ? languages.length : languages.includes(wanted.toLowerCase())) return [];
  return [lacks(subject, 'NO_CODE_BLOCK', wanted === true ? 'a code block' : `a code block in ${wanted}`, 'none')];
}

function checkLinks({ requiredLinks: wanted }: ContentRules, subject: Subject): Problem[] {
  if (!wanted) return [];
  const links = [...new Set(subject.texts.flatMap(linksIn))];
  if (typeof wanted === 'number') {
    const expected = `at least ${count(wanted, 'link')}`;
    return links.length < wanted ? [lacks(subject, 'MISSING_LINK', expected, `${links.length}`)] : [];
  }
  return wanted
    .filter((address) => !links.some((link) => link.includes(address)))
    .map((address) => lacks(subject, 'MISSING_LINK', `a link to ${address}`, 'none'));
}

type Match = Place & { path: string; actual: string };

function findAll({ artifact, texts }: Subject, find: (text: Text) => Span[]): Match[] {
  return texts
    .flatMap((text) => find(text).map((span) => ({ text, span })))
    .slice(0, MOST_MATCHES)
    .map(({ text: { passage, path = [] }, span }) => ({
      ...placeOf(artifact, passage.locate(span)),
      path: formatPath(path),
      actual: excerpt(passage.text.slice(span.start, span.end), 60),
    }));
}

function checkPattern(pattern: string, subject: Subject, project: Project): Problem[] {
  const expression = toRegExp(pattern, 'gim');
  const found = underTimeLimit(`The pattern ${pattern}`, subject.artifact, project, () =>
    subject.texts.map(({ passage }) => matchesOf(expression, passage.text, MOST_MATCHES)),
  );
  if ('problem' in found) return [found.problem];
  const spansOf = new Map(subject.texts.map((text, index) => [text, found.result[index]!]));
  return findAll(subject, (text) => spansOf.get(text)!).map((match) => ({
    ...match,
    code: 'PROHIBITED_CONTENT',
    severity: 'error',
    message: `"${match.actual}" is prohibited by the pattern ${pattern}`,
    expected: `nothing that matches ${pattern}`,
  }));
}

function checkPlaceholders(subject: Subject): Problem[] {
  return findAll(subject, (text) => placeholdersIn(text, subject.isCode, MOST_MATCHES)).map((match) => ({
    ...match,
    code: 'PLACEHOLDER',
    severity: 'warning',
    message: `"${match.actual}" is a leftover placeholder`,
    expected: 'finished content',
  }));
}
