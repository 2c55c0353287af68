// Keeps the day in the browser's database, files included. Each tab has a record of its own.

const KEPT_RECORDS = 5;

const done = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

let database;

async function records() {
  database ??= await done(Object.assign(indexedDB.open('hybrid'), {
    onupgradeneeded: ({ target }) => target.result.createObjectStore('days'),
  }));
  return database.transaction('days', 'readwrite').objectStore('days');
}

function tab() {
  if (!sessionStorage.getItem('tab')) sessionStorage.setItem('tab', Date.now());
  return Number(sessionStorage.getItem('tab'));
}

// A new tab goes on from the newest record.
export async function load() {
  const store = await records();
  const keys = await done(store.getAllKeys());
  for (const key of keys.slice(0, -KEPT_RECORDS)) if (key !== tab()) store.delete(key);
  return keys.length ? done(store.get(keys.includes(tab()) ? tab() : keys.at(-1))) : {};
}

export async function save(day) {
  const store = await records();
  const written = new Promise((resolve, reject) => {
    store.transaction.oncomplete = resolve;
    store.transaction.onabort = () => reject(store.transaction.error);
  });
  store.put(day, tab());
  store.transaction.commit();
  return written;
}

export async function erase() {
  await done((await records()).clear());
}
