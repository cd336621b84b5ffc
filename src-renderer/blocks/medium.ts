/** True on the print page, where blocks have no controls and are drawn whole and at once. */
export const ON_PAPER = document.documentElement.classList.contains('paper');
