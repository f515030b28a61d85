import { HocuspocusProvider } from '@hocuspocus/provider';
import { registerRichText } from '@lexical/rich-text';
import {
  createBinding,
  initLocalState,
  setLocalStateFocus,
  syncCursorPositions,
  syncLexicalUpdateToYjs,
  syncYjsChangesToLexical,
} from '@lexical/yjs';
import { $createParagraphNode, $getRoot, createEditor } from 'lexical';

document.body.innerHTML =
  '<output></output><main style="position: relative"><div class="lexical" contenteditable></div><aside></aside></main>';
const [status, root, cursors] = document.querySelectorAll('output, .lexical, aside');
const query = new URLSearchParams(location.search);
const [name, id] = [query.get('user'), query.get('document')];

const editor = createEditor({ namespace: id, onError: reportError });
editor.setRootElement(root);
registerRichText(editor);

const provider = new HocuspocusProvider({ url: query.get('server'), name: id, onSynced });
const binding = createBinding(editor, provider, id, provider.document, new Map([[id, provider.document]]));
binding.cursorsContainer = cursors;
initLocalState(provider, name, '#3366cc', false, {});
root.addEventListener('focus', () => setLocalStateFocus(provider, name, '#3366cc', true, {}));
provider.awareness.on('update', () => syncCursorPositions(binding, provider));

binding.root.getSharedType().observeDeep((events, transaction) => {
  if (transaction.origin !== binding) syncYjsChangesToLexical(binding, provider, events, false);
});
editor.registerUpdateListener(({ prevEditorState, editorState, dirtyElements, dirtyLeaves, normalizedNodes, tags }) => {
  if (tags.has('skip-collab')) return;
  syncLexicalUpdateToYjs(
    binding,
    provider,
    prevEditorState,
    editorState,
    dirtyElements,
    dirtyLeaves,
    normalizedNodes,
    tags,
  );
});

// Lexical wants one user alone to make the first paragraph.
function onSynced({ state }) {
  status.textContent = state ? 'synced' : 'disconnected';
  if (state && query.has('starts'))
    editor.update(() => $getRoot().isEmpty() && $getRoot().append($createParagraphNode()));
}
