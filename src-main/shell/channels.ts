export const CHANNELS = {
  request: 'tailmark:request',
  cancel: 'tailmark:cancel',
  event: 'tailmark:event',
} as const;
