// Numbers, times and names as people read them.

const longestName = 140;

const twoDigits = number => String(Math.floor(number)).padStart(2, '0');

export function clock(time) {
  const seconds = Math.round(time);
  if (seconds < 3600) return `${Math.floor(seconds / 60)}:${twoDigits(seconds % 60)}`;
  return `${Math.floor(seconds / 3600)}:${twoDigits((seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;
}

export function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (minutes === 0) return 'under a minute';
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export const counted = (count, noun) => `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;

export const joined = (...parts) => parts.filter(Boolean).join(' · ');

export const capitalised = text => text.charAt(0).toUpperCase() + text.slice(1);

// The API's words are in camel case, as in "partlyHeard".
export const spaced = word => word.replace(/[A-Z]/g, letter => ` ${letter.toLowerCase()}`);

export const timeOfDay = minutes => `${twoDigits(minutes / 60)}:${twoDigits(minutes % 60)}`;

// A date such as 2027-03-26 belongs to no time zone, so the browser's must not shift it.
export const dayName = (date, parts) => new Date(`${date}T00:00Z`).toLocaleDateString('en-GB', { ...parts, timeZone: 'UTC' });

export const daysAfter = (date, days) => new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

// A time with the agent's own offset, as the clock on the site's wall shows it.
export function siteTime(time) {
  const isFar = Math.abs(Date.parse(time) - Date.now()) > 6 * 86_400_000;
  const day = dayName(time.slice(0, 10), isFar ? { day: 'numeric', month: 'short' } : { weekday: 'short' });
  return `${day} ${time.slice(11, 16)}`;
}

export const browserTime = time => new Date(time).toLocaleString('en-GB', { weekday: 'short', hour: '2-digit', minute: '2-digit' });

// Long titles often differ only at the end, so it is the middle that goes.
export function shortened(name) {
  const characters = [...name];
  if (characters.length <= longestName) return name;
  return `${characters.slice(0, longestName / 2).join('')} … ${characters.slice(-longestName / 2).join('')}`;
}
