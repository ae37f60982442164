import type { Area } from '../engine/protocol';
import type { Answer, Question } from '../engine/questions';
import type { App } from './context';

/** For a command that acts on results. It fails, and so does nothing, if they change before they arrive. */
export async function askAbout<Q extends Question>(
  { engine, document }: App,
  question: Q,
  ...areas: Area[]
): Promise<Answer<Q>> {
  const { version } = document;
  const answer = await engine.ask(question, areas);
  document.finishReaders();
  if (answer !== undefined && document.version === version) return answer;
  throw new Error(
    engine.trouble()?.isReplaced === false
      ? 'That needs results, and calculation has stopped.'
      : 'The workbook changed while its results were being read, so nothing was done.',
  );
}
