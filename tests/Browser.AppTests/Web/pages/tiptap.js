import { HocuspocusProvider } from '@hocuspocus/provider';
import { Editor } from '@tiptap/core';
import Collaboration from '@tiptap/extension-collaboration';
import CollaborationCaret from '@tiptap/extension-collaboration-caret';
import StarterKit from '@tiptap/starter-kit';

const query = new URLSearchParams(location.search);
const status = document.body.appendChild(document.createElement('output'));
const provider = new HocuspocusProvider({
  url: query.get('server'),
  name: query.get('document'),
  onSynced: ({ state }) => (status.textContent = state ? 'synced' : 'disconnected'),
});
// With this, the document's text is the same for everybody.
const cursorWithoutLabel = user =>
  Object.assign(document.createElement('span'), { className: 'caret', title: user.name });

new Editor({
  element: document.body.appendChild(document.createElement('main')),
  extensions: [
    StarterKit.configure({ undoRedo: false }),
    Collaboration.configure({ document: provider.document }),
    CollaborationCaret.configure({
      provider,
      user: { name: query.get('user'), color: '#3366cc' },
      ...(query.has('labels') ? {} : { render: cursorWithoutLabel }),
    }),
  ],
});
