import 'pdfjs-dist/web/pdf_viewer.css';
import { getDocument, GlobalWorkerOptions, TextLayer } from 'pdfjs-dist';

// With a port of its own, PDF.js cannot fall back to working in the page.
GlobalWorkerOptions.workerPort = new Worker('/pdf.worker.js', { type: 'module' });
document.body.innerHTML = '<input type="file"><canvas></canvas><div class="textLayer"></div><output></output>';
const [picker, canvas, container, status] = document.body.children;

picker.onchange = async () => {
  const pdf = await getDocument({ data: await picker.files[0].arrayBuffer() }).promise;
  const page = await pdf.getPage(pdf.numPages);
  const viewport = page.getViewport({ scale: 1 });
  Object.assign(canvas, { width: viewport.width, height: viewport.height });
  await page.render({ canvas, viewport }).promise;
  await new TextLayer({ textContentSource: page.streamTextContent(), container, viewport }).render();
  status.textContent = `${pdf.numPages} pages`;
};
