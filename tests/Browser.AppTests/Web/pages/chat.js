import { HttpTransportType, HubConnectionBuilder } from '@microsoft/signalr';

document.body.innerHTML = '<output></output><ul></ul><form><input aria-label="Message" disabled></form>';
const [status, list, form, field] = document.querySelectorAll('output, ul, form, input');
const query = new URLSearchParams(location.search);
const connection = new HubConnectionBuilder()
  .withUrl('/hub', HttpTransportType[query.get('transport')])
  .withAutomaticReconnect({ nextRetryDelayInMilliseconds: () => 200 })
  .withServerTimeout(Number(query.get('timeout') ?? 30000))
  .build();

function show(state) {
  status.textContent = state;
  field.disabled = state !== 'connected';
}

connection.on('said', text => (list.appendChild(document.createElement('li')).textContent = text));
connection.onreconnecting(() => show('reconnecting'));
connection.onreconnected(() => show('connected'));
form.onsubmit = event => {
  event.preventDefault();
  connection.send('Say', `${query.get('user')}: ${field.value}`);
  form.reset();
};
await connection.start();
show('connected');
