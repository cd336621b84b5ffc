export interface Question {
  title: string;
  text?: string;
  /** The label of the button that goes ahead, as a verb. */
  action: string;
  /** A second way to go ahead. */
  other?: string;
  danger?: boolean;
  input?: { label: string; value: string };
}

export const asking = $state<{ question: Question | null; answer(text: string | null): void }>({
  question: null,
  answer: () => undefined,
});

function pose(question: Question): Promise<string | null> {
  return new Promise((resolve) => {
    asking.question = question;
    asking.answer = (text) => {
      asking.question = null;
      resolve(text);
    };
  });
}

export async function confirm(question: Omit<Question, 'input'>): Promise<boolean> {
  return (await pose(question)) !== null;
}

/** Gives undefined if the user cancels. */
export async function askWhich(question: Omit<Question, 'input'>): Promise<'action' | 'other' | undefined> {
  const answer = await pose(question);
  return answer === null ? undefined : answer === question.other ? 'other' : 'action';
}

/** Asks for a name or a reason. Gives null if the user cancels. */
export function askText(
  question: Omit<Question, 'input'>,
  label: string,
  value = '',
): Promise<string | null> {
  return pose({ ...question, input: { label, value } });
}
