// Seeded stand-ins for agents' documents: prose, lists, tables and code, with a few contradictions.
import fs from 'node:fs';
import path from 'node:path';

const words = (list) => list.split(' ');
const THINGS = words(
  'invoice basket upload session ticket report parcel booking profile comment refund coupon webhook export account message shift route label survey',
);
const PARTS = words(
  'service queue cache worker handler index form list page importer scheduler gateway archive preview filter store',
);
const VERBS = words('validates stores renders retries publishes archives sorts signs loads merges schedules counts');
const QUALITIES = words('pending archived shared nightly signed draft regional public expired pinned');
const SYLLABLES = words('ba ko ri mu te lo na si vu de pa gi');

function randomOf(seed) {
  let state = seed + 1;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** A document of about 1 KB a section. */
export function document(seed, sections) {
  const random = randomOf(seed * 7919);
  const any = (list) => list[random(list.length)];
  // Names of their own keep the vocabulary growing with the text, as it does in real documents.
  const name = () => any(SYLLABLES) + any(SYLLABLES) + any(SYLLABLES);
  const sentence = () =>
    `The ${any(THINGS)} ${any(PARTS)} ${any(VERBS)} each ${any(QUALITIES)} ${any(THINGS)} before the ${name()} ${any(PARTS)} ${any(VERBS)} it.`;
  const section = (_, index) => {
    const [thing, part, own] = [any(THINGS), any(PARTS), name()];
    return [
      `## ${index + 1}. The ${own} ${thing} ${part}`,
      `${sentence()} ${sentence()} ${sentence()}`,
      [
        sentence(),
        sentence(),
        `The ${own} ${part} timeout is ${10 + 10 * random(3)} seconds.`,
        `${any(['Use', 'Use', 'Avoid'])} \`${name()}-${part}\` for the ${thing} ${part}.`,
      ]
        .map((item) => `- ${item}`)
        .join('\n'),
      `| Field | Type | Notes |\n| --- | --- | --- |\n| \`${own}Id\` | string | ${sentence()} |\n| \`${thing}Count\` | integer | ${sentence()} |`,
      `\`\`\`ts\nexport interface ${own} {\n  ${own}Id: string;\n  ${thing}Count: number;\n}\n\`\`\``,
    ].join('\n\n');
  };
  return `# Notes\n\nSession lifetime: ${15 * (1 + random(2))} minutes\n\n${Array.from({ length: sections }, section).join('\n\n')}\n`;
}

/** Writes Spec Kit runs under `root`, and returns the paths of their files from there. */
export function writeRuns(root, { runs, files, sections }) {
  const written = [];
  for (let run = 0; run < runs; run++) {
    fs.mkdirSync(path.join(root, `specs/run-${run}`), { recursive: true });
    for (let file = 0; file < files; file++) {
      written.push(`specs/run-${run}/${['spec', 'plan', 'research', 'tasks'][file] ?? `notes-${file}`}.md`);
      fs.writeFileSync(path.join(root, written.at(-1)), document(written.length, sections));
    }
  }
  return written;
}
