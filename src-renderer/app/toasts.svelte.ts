import { Cancelled, messageOf } from '#shared/errors';

const SHOWN_MS = 5000;

export interface Toast {
  id: number;
  text: string;
  failure: boolean;
}

export const toasts = $state<Toast[]>([]);
let lastId = 0;

export function dismissToast(id: number): void {
  const at = toasts.findIndex((other) => other.id === id);
  if (at >= 0) toasts.splice(at, 1);
}

/** Confirms something that leaves no other trace on screen, such as a saved file. */
export function toast(text: string): void {
  const id = ++lastId;
  toasts.push({ id, text, failure: false });
  setTimeout(() => dismissToast(id), SHOWN_MS);
}

/** Stays until it is dismissed. Every unhandled rejection ends here, so a simple action needs no `catch`. */
export function toastFailure(error: unknown): void {
  const text = messageOf(error);
  if (error instanceof Cancelled || toasts.some((other) => other.text === text)) return;
  toasts.push({ id: ++lastId, text, failure: true });
}
