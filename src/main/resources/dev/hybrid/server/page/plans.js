// The plan in view, and the way back to earlier ones.

import { changesBetween } from './changes.js';
import { all } from './dom.js';
import { state, update, watch } from './state.js';

const UNDO_STEPS = 30;

// Makes the changes so that Undo takes them back.
export function remember(changes) {
  const { plan, pins, history } = state;
  update({ ...changes, history: plan ? [...history, { plan, pins }].slice(-UNDO_STEPS) : history });
}

export function adopt(plan, compared, more = {}) {
  const changes = compared && state.plan?.isFound && plan.isFound ? changesBetween(state.plan.view, plan.view) : null;
  remember({ ...more, plan: { ...plan, changes } });
}

export function undo() {
  if (state.history.length && !state.live) update({ ...state.history.at(-1), history: state.history.slice(0, -1) });
}

export function startPlans() {
  for (const button of all('#undo, #undo-move')) {
    button.addEventListener('click', undo);
    watch(['history'], () => { button.disabled = !state.history.length; });
  }
}
