import { http, HttpResponse } from 'msw';
import { setupWorker } from 'msw/browser';

await setupWorker(http.get('/api/user', () => HttpResponse.text('Ann, from the worker'))).start({ quiet: true });

document.body.innerHTML = '<button>user</button><button>stock</button><button>team</button><output></output>';
for (const button of document.querySelectorAll('button')) {
  button.onclick = async () => {
    const response = await fetch(`/api/${button.textContent}`);
    document.querySelector('output').textContent = await response.text();
  };
}
