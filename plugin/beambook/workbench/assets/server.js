// Asking the server. It may be stopped and started again while the page stays open.

export class Refused extends Error {}
export class Offline extends Error {}

export let session = null;

const unreachable = () => {
  throw new Offline("The server is not answering. Your text is kept. Start Beambook again, and this page will go on.");
};

export async function fetchSession() {
  const response = await fetch("session").catch(unreachable);
  return response.ok ? response.json().catch(unreachable) : unreachable();
}

// Takes the server's token. Text typed for one job must never reach another that has taken its address.
export async function connect() {
  const fresh = await fetchSession();
  if (session && fresh.job !== session.job) {
    throw new Offline("This address now serves another job. Open this one again, or reload to edit the other.");
  }
  session = fresh;
}

export async function ask(action, body = {}, isSecondTry = false) {
  const request = { method: "POST", headers: { "X-Beambook-Token": session.token }, body: JSON.stringify(body) };
  const response = await fetch(action, request).catch(unreachable);
  if (response.status === 403 && !isSecondTry) return connect().then(() => ask(action, body, true));
  if (response.headers.get("Content-Type") === "application/pdf") return response.blob();
  const answer = await response.json().catch(unreachable);
  if (answer.refused) throw new Refused(answer.refused);
  return answer;
}

// Work that reads or changes a file's text runs in turn, so that an older text never arrives after a newer one.
let last = Promise.resolve();
export function inTurn(work) {
  const result = last.then(work);
  last = result.catch(() => {});
  return result;
}
