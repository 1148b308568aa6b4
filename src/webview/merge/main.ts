import '../shared/base.css';
import './merge.css';
import { connect, draw } from '../shared/page';
import type { Choices, MergeMessage, MergeState } from './messages';
import { mergePage } from './page';

const send = connect<MergeState, MergeMessage>((state) => draw(mergePage(state)));

document.addEventListener('change', ({ target }) => {
  const { id, value } = target as HTMLInputElement | HTMLSelectElement;
  send({ type: 'choose', name: id as keyof Choices, value: value.trim() });
});
