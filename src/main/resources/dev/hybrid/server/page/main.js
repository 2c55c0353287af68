// Brings back the day that this browser has kept, and starts each part of the page.

import { startBoard } from './board.js';
import { startChanges } from './changes.js';
import { startColumns } from './columns.js';
import { connect, startConnection } from './connection.js';
import { startDownloads } from './downloads.js';
import { startFiles } from './files.js';
import { startInForce } from './in-force.js';
import { startInspection } from './inspection.js';
import { startJobs } from './job.js';
import { startNoon } from './noon.js';
import { startPlans } from './plans.js';
import { startRules } from './rules.js';
import { restore } from './state.js';
import { startView } from './view.js';

await restore();
startConnection();
startFiles();
startRules();
startColumns();
startInForce();
startInspection();
startJobs();
startView();
startPlans();
startBoard();
startNoon();
startChanges();
startDownloads();
document.body.inert = false;
await connect();
document.body.dataset.ready = 'true';
