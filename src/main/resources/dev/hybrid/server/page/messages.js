// Messages in the page's own words, each beside what it is about.

// The server names the command's flags. Text in quotes is the user's own, and stays.
const WORDS = [
  [/--now/g, 'The time'],
  [/--without/g, 'the vehicles taken out'],
  [/--serve most/g, 'the rule “Serve the most”'],
  [/If it should count, name it one of: [^.]*/g, 'If it should count, say what it holds under Columns of the vehicles'],
  [/Give --(fleet-)?column one of: [^.]*/g, 'Remove that choice under In force'],
  [/give the workbook as --fleet too/g, 'remove the number of vehicles under In force'],
  [/Remove it, or write it as STOP=VEHICLE/g, 'Remove it under In force'],
  [/give --column order=HEADING/g, 'choose the order under Columns'],
  [/give --column FIELD=HEADING, with [^.]*/g, 'say what it holds under Columns'],
  [/, as (in|with) --column \w+=(HEADING|\0\d+\0)/g, ' under Columns'],
  [/(with )?--column( \w+=HEADING)?/g, 'under Columns'],
  [/give --matrix-unit (s|min|h)\b/g, 'choose that as the unit of the table'],
  [/--matrix-unit/g, 'the unit of the table'],
  [/--distances/g, 'a table of distances'],
  [/--matrix/g, 'a table of travel times'],
  [/--distances/g, 'a table of distances'],
  [/, or --ignore pins| For those alone, give --travel-cost 0\./g, ''],
  [/(an? )?--fleet/g, 'a list of vehicles'],
  [/--objective prize/g, 'the aim “Most valuable stops”'],
  [/, or give --ignore prices/g, ''],
  [/, or finish there with --end \0\d+\0/g, ''],
  [/give --depot (\0\d+\0)/g, 'enter $1 as the depot under More rules'],
  [/with --depot/g, 'under More rules'],
  [/--sheet chooses another/g, 'Choose another under Sheet'],
  [/--max-distance/g, 'the longest route'],
  [/--max-stops/g, 'the most stops'],
  [/--max-duration/g, 'The longest day'],
  [/--(vehicles|capacity|speed|budget|penalty)/g, '$1'],
  [/\blat and lon\b/g, 'latitude and longitude'],
];

// The control that a message without a field is about.
const SUBJECTS = [
  ['now', /--now|--without/],
  ['depot', /The depot "[^"]*" is not/],
  ['objective', /choose another objective/i],
  ['speed', /--speed/],
  ['max-duration', /longest duration/],
];

export function plain(message) {
  const quoted = [];
  let text = message.replace(/"[^"]*"/g, (quote) => `\0${quoted.push(quote) - 1}\0`);
  for (const [pattern, words] of WORDS) text = text.replace(pattern, words);
  return text.replace(/\0(\d+)\0/g, (_, index) => quoted[index]);
}

// Returns the element that has the message; none if it stands elsewhere already.
export function showError({ field, message, isTold }) {
  if (isTold) return null;
  const subject = SUBJECTS.find(([, pattern]) => pattern.test(message))?.[0] ?? field;
  const name = document.getElementById(`${subject}-error`) ? subject : 'solve';
  const place = document.getElementById(`${name}-error`);
  place.textContent = plain(message);
  place.closest('details')?.setAttribute('open', '');
  document.querySelector(`input#${name}, select#${name}`)?.setAttribute('aria-invalid', 'true');
  return place;
}

export function clearErrors() {
  for (const place of document.querySelectorAll('#app .error')) place.textContent = '';
  for (const control of document.querySelectorAll('[aria-invalid]')) control.removeAttribute('aria-invalid');
}
