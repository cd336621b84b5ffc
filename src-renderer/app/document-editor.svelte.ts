import type { ApiInput } from '#shared/api';
import type { SavedDocument } from '#shared/api/documents';
import { call, plain } from './bridge';
import { canonical } from './canonical';
import { checked } from './checked';
import { pickFile, saveFile } from './files';
import { askText, confirm } from './questions.svelte';
import { refusals } from './refusals.svelte';
import { remembered, type Remembered } from './remembered.svelte';
import { toast } from './toasts.svelte';

export const JSON_FILES = { name: 'Tailmark JSON', extensions: ['json'] };

export interface DocumentKind<Body> {
  kind: string;
  /** In lower case, such as "transaction". */
  noun: string;
  /** What is open before anything is saved. Defaults to `blank`. */
  example?(): Body;
  blank(): Body;
  /** Checks an imported file, and throws `InputError`. */
  parse(json: unknown): Body;
}

interface Draft<Body> {
  id: number | null;
  body: Body;
  /** The body as it was opened or last saved. */
  clean: string;
}

function draftOf<Body>(id: number | null, body: Body): Draft<Body> {
  return { id, body: plain(body), clean: JSON.stringify(body) };
}

/** The saved documents of one kind, and the one being edited. Unsaved edits survive a crash. Make one a module. */
export class DocumentEditor<Body extends { name: string }> {
  all = $state.raw<SavedDocument<Body>[]>([]);
  /** Called when another document takes the place of the open one. */
  onOpen?: () => void;
  #draft: Remembered<Draft<Body>>;

  constructor(readonly type: DocumentKind<Body>) {
    this.#draft = remembered(`draft:${type.kind}`, draftOf(null, (type.example ?? type.blank)()));
    void this.refresh();
  }

  /** Bind fields to this. */
  get body(): Body {
    return this.#draft.value.body;
  }

  set body(body: Body) {
    this.#draft.value.body = body;
  }

  /** Null until it is saved. */
  get id(): number | null {
    return this.#draft.value.id;
  }

  get edited(): boolean {
    return JSON.stringify(this.body) !== this.#draft.value.clean;
  }

  async refresh(): Promise<void> {
    this.all = (await call('documents.list', { kind: this.type.kind })) as SavedDocument<Body>[];
    // An import may have changed the open one, and saving it as it was would undo that.
    const saved = this.all.find(({ id }) => id === this.id);
    if (saved && !this.edited && canonical(saved.body) !== canonical(plain(this.body)))
      this.#replace(saved.id, saved.body);
  }

  /** Replaces what is being edited, asking first if that loses edits. Tells whether it did. */
  async open(body: Body, id: number | null = null): Promise<boolean> {
    const question = {
      title: 'Discard your edits?',
      text: `"${this.body.name}" has edits that are not saved.`,
      action: 'Discard edits',
      danger: true,
    };
    if (this.edited && !(await confirm(question))) return false;
    this.#replace(id, body);
    return true;
  }

  /** As a stored run had it. If the saved one has changed since, it opens as a copy that can be saved beside it. */
  async openFromRun(body: Body, run: number): Promise<boolean> {
    const isSame = (other: Body): boolean =>
      canonical(checked(() => this.type.parse(plain(other)))) ===
      canonical(checked(() => this.type.parse(body)));
    if (isSame(this.body)) return true;
    const saved = this.all.find(({ name }) => name.toLowerCase() === body.name.toLowerCase());
    if (saved && !isSame(saved.body)) return this.open({ ...body, name: `${body.name} (run ${run})` });
    return this.open(body, saved?.id);
  }

  async save(body: Body = this.body, id: number | null = this.id): Promise<void> {
    const { kind } = this.type;
    const json = body as ApiInput<'documents.save'>['body'];
    const saved = await call('documents.save', { id: id ?? undefined, kind, name: body.name, body: json });
    await this.refresh();
    this.#draft.value = draftOf(saved.id, body);
    toast(`Saved "${saved.name}".`);
  }

  async duplicate(): Promise<void> {
    const name = await askText(
      { title: `Duplicate this ${this.type.noun}`, action: 'Duplicate' },
      'Name',
      `${this.body.name} (copy)`,
    );
    if (name !== null) await this.save({ ...this.body, name }, null);
  }

  async remove(): Promise<void> {
    const question = {
      title: `Delete "${this.body.name}"?`,
      text: 'Its stored runs are kept.',
      action: 'Delete',
      danger: true,
    };
    if (this.id === null || !(await confirm(question))) return;
    await call('documents.delete', { id: this.id });
    await this.refresh();
    const [next] = this.all;
    this.#replace(next?.id ?? null, next?.body ?? this.type.blank());
  }

  async importFile(): Promise<void> {
    const file = await pickFile([JSON_FILES]);
    if (file) await this.open(this.type.parse(await call('files.readJson', { id: file.id })));
  }

  exportFile(): Promise<void> {
    return saveFile(this.body.name, JSON_FILES, `${JSON.stringify(this.body, null, 2)}\n`);
  }

  #replace(id: number | null, body: Body): void {
    this.#draft.value = draftOf(id, body);
    refusals.forEach(({ restore }) => restore());
    this.onOpen?.();
  }
}
