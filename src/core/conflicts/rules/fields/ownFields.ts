// Fields in which an author speaks of itself or in its own words. Two authors are expected to differ there.

const keys = (list: string): Set<string> => new Set(list.split(/\s+/));

/** A key as it is compared: `Created_At` and `createdAt` are one. */
export const plainKey = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

const OWN_ANYWHERE = keys(`agent agentid agentname agenttype agentrole agentversion author authors reviewer reviewername
  reviewedby generatedby createdby persona timestamp generatedat createdat updatedat reviewedat completedat startedat
  finishedat endedat analyzedat lastupdated confidence confidencescore confidencelevel certainty tokensused totaltokens
  inputtokens outputtokens tokencount tokenusage prompttokens completiontokens costusd totalcost summary
  executivesummary overview reason reasoning rationale justification explanation description details detail message
  comment comments note notes evidence snippet quote thoughts metadata meta $schema`);

/** Deeper down these belong to the work, as `database.name` does. */
const OWN_AT_THE_TOP = keys(`name id uuid role from to sender title model modelname modelid provider tool time date
  datetime created updated generated reviewdate starttime endtime duration durationms durationseconds elapsed elapsedms
  elapsedseconds executiontime executiontimems processingtime processingtimems latencyms tokens usage cost runid
  sessionid requestid traceid messageid reviewid reportid artifactid workflowid attempt iteration round schemaversion
  focus perspective nextagent nextstep handoff stats statistics counts totals`);

/** What one role reports on its own part. Answers to one task are expected to agree on it. */
export const OWN_TO_A_ROLE = keys(`status state success version type kind category step stage phase scope score rating
  grade  metrics input inputs output outputs artifact outputfile outputpath total count tests
  testresults testsummary testspassed testsfailed scores`);

/** Lists to which each author adds what it happened to see or touch. */
export const OPEN_LISTS = keys(`findings issues problems risks concerns warnings errors blockers recommendations
  suggestions improvements strengths weaknesses questions openquestions assumptions nextsteps actions actionitems todos
  tags labels keywords sources references links citations artifacts files filesreviewed filesread filesmodified
  fileschanged filescreated filesanalyzed reviewedfiles tools toolsused checks`);

/** The rules `verdict` and `severity` know that these words lie on scales. */
export const RATED_FIELDS = keys('verdict severity');

/** Outputs that differ in one of these are about different things. */
export const TARGET_FIELDS = keys(`task taskid storyid ticket ticketid issueid pr prnumber pullrequest target file
  filepath feature featureid component module`);

const OWN_TALLY =
  /^(?:total|num|numberof)(?:issues|findings|files)|^(?:issues?|findings?|files?|critical|high|medium|low|warnings?|errors?)(?:count|found|reviewed)$/;

export function isOwnField(key: string, atTheTop = true): boolean {
  const plain = plainKey(key);
  return OWN_ANYWHERE.has(plain) || OWN_TALLY.test(plain) || (atTheTop && OWN_AT_THE_TOP.has(plain));
}
