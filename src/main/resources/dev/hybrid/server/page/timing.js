// Has the server time routes as they stand. It keeps nothing of them, so each request brings the whole order.

import { all } from './dom.js';
import { send } from './order.js';

// The routes of a board, as a plan that the server reads.
export function routesFile(board) {
  const lists = all('[data-vehicle]', board).filter((list) => list.dataset.vehicle && list.querySelector('[data-stop]'));
  return new File([JSON.stringify({
    routes: lists.map((list) => all('[data-stop]', list).map((stop) => stop.dataset.stop)),
    vehicles: lists.map((list) => list.dataset.vehicle),
  })], 'routes.json');
}

// What is asked for is "view", or a file such as "plan.gpx". Pins bind the next search, and no plan made by hand.
export function timed({ order, routes }, what, as) {
  return send(`timetable/${what}`, { ...order, pins: [] }, { parts: { plan: routes }, as });
}

// The plan with other routes.
export async function timePlan({ order, formats }, routes) {
  return { order, formats, routes, files: {}, isFound: true, view: await timed({ order, routes }, 'view', 'text') };
}
