import * as monaco from 'monaco-editor';

globalThis.MonacoEnvironment = {
  getWorker: (_, label) => new Worker(label === 'json' ? '/json.worker.js' : '/editor.worker.js', { type: 'module' }),
};
document.body.innerHTML = '<main style="height: 300px"></main><output></output>';
monaco.editor.create(document.querySelector('main'), { value: '', language: 'json' });

// The JSON worker is what finds these.
monaco.editor.onDidChangeMarkers(() => {
  const problems = monaco.editor.getModelMarkers({}).map(marker => marker.message);
  document.querySelector('output').textContent = problems.join('; ') || 'valid';
});
