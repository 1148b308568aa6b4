import { cardId, type ReportMessage, type ReportState } from '../../core/reports/page/view';
import { connect, draw } from '../shared/page';
import '../shared/base.css';
import './layout.css';
import './cards.css';

let lastJump: number | undefined;

connect<ReportState, ReportMessage>(({ markup, jump }) => {
  draw({ markup });
  if (!jump || jump.count === lastJump) return;
  lastJump = jump.count;
  const card = document.getElementById(cardId(jump.conflict));
  card?.scrollIntoView();
  card?.focus();
});

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

document.addEventListener('keydown', ({ key, target }) => {
  const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')];
  const index = tabs.indexOf(target as HTMLElement);
  const step = ARROWS[key];
  if (index < 0 || !step) return;
  const next = tabs.at((index + step) % tabs.length)!;
  next.focus();
  next.click();
});
