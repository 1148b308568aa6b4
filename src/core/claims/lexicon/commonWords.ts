import { wordSet } from '../wordSet';

/** Words that say nothing about what a statement is about. */
export const COMMON_WORDS = wordSet(`
  a about above across after again against all already also although always am an and another any anything are aren't
  around as at be because been before being below between both but by can can't cannot could did didn't do does doesn't
  doing don't done during each e eg either else etc even ever every for from further g had has have having he her here
  his how however i ie if in instead into is isn't it it's its itself just least less let like may me might more most
  much must mustn't my neither never no none nor not now of off on once one only onto or other otherwise our out over
  own per rather s same shall she should shouldn't since so some still such than that that's the their them then there
  therefore these they this those though through thus to too under unless until up upon us use used uses using very via
  vs was wasn't we we'll were what when whenever where whether which while who whose why will with within without won't
  would yes yet you your
`);
