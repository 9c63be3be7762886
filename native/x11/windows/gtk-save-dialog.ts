import koffi from 'koffi';
import { retyped, type FileType } from '../../../core/formats/file-type.ts';

/** GTK's signals come outside any call of ours, where a JavaScript callback cannot run safely. */
const LOOK_MS = 15;

type Address = number | bigint;

/** GTK 3 and 4 both have these. Throws where Electron has loaded neither. */
function bind() {
  const loaded = koffi.load(null);
  const call = <Result>(declaration: string) => loaded.func(declaration) as (...args: unknown[]) => Result;
  return {
    windows: call<unknown>('void *gtk_window_list_toplevels()'),
    length: call<number>('uint32_t g_list_length(void *)'),
    item: call<Address>('uintptr_t g_list_nth_data(void *, uint32_t)'),
    freeList: call<void>('void g_list_free(void *)'),
    free: call<void>('void g_free(void *)'),
    chooserType: call<Address>('size_t gtk_file_chooser_get_type()'),
    isA: call<number>('int g_type_check_instance_is_a(uintptr_t, size_t)'),
    filter: call<Address>('uintptr_t gtk_file_chooser_get_filter(uintptr_t)'),
    filterName: call<string | null>('const char *gtk_file_filter_get_name(uintptr_t)'),
    name: call<unknown>('void *gtk_file_chooser_get_current_name(uintptr_t)'),
    setName: call<void>('void gtk_file_chooser_set_current_name(uintptr_t, const char *)'),
  };
}

type Gtk = ReturnType<typeof bind>;

let bound: Gtk | undefined;

function choosers(gtk: Gtk): Address[] {
  const list = gtk.windows();
  const windows = Array.from({ length: gtk.length(list) }, (_, index) => gtk.item(list, index));
  gtk.freeList(list);
  return windows.filter((window) => gtk.isA(window, gtk.chooserType()));
}

function rename(gtk: Gtk, dialog: Address, from: FileType, to: FileType): void {
  const text = gtk.name(dialog);
  if (!text) return;
  const name = koffi.decode(text, 'char', -1) as string;
  gtk.free(text);
  if (retyped(name, from, to) !== name) gtk.setName(dialog, retyped(name, from, to));
}

/**
 * Has the name in the GTK dialog that `open` shows follow its list of types, as on Windows and macOS, so that the
 * dialog asks before it replaces the right file. Gives the type that was chosen last, too.
 */
export async function followGtkType<Result>(
  types: readonly FileType[],
  open: () => Promise<Result>,
): Promise<[Result, FileType | undefined]> {
  let gtk: Gtk;
  try {
    gtk = bound ??= bind();
  } catch {
    return [await open(), undefined];
  }
  const others = choosers(gtk);
  let dialog: Address | undefined;
  let type = types[0]!;
  const timer = setInterval(() => {
    const showing = choosers(gtk);
    dialog ??= showing.find((each) => !others.includes(each));
    if (!dialog || !showing.includes(dialog)) return;
    const filter = gtk.filter(dialog);
    const chosen = filter ? types.find(({ name }) => name === gtk.filterName(filter)) : undefined;
    if (!chosen || chosen === type) return;
    rename(gtk, dialog, type, chosen);
    type = chosen;
  }, LOOK_MS);
  try {
    return [await open(), type];
  } finally {
    clearInterval(timer);
  }
}
