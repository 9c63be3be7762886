// Preloaded into a GTK 3 program. It answers each byte on its input, once the program has drawn, with a line of the
// controls that can be clicked: kind, box on the screen and names, parted by tabs, each control ended by \x1e.
#include <gtk/gtk.h>
#include <stdio.h>
#include <unistd.h>

static void append(GtkWidget *child, gpointer list) { *(GList **)list = g_list_append(*(GList **)list, child); }

static GList *children_of(GtkWidget *widget) {
  GList *list = NULL;
  if (GTK_IS_CONTAINER(widget)) gtk_container_forall(GTK_CONTAINER(widget), append, &list);
  return list;
}

static GdkRectangle box_of(GtkWidget *widget) {
  GdkRectangle box;
  int x, y;
  GtkWidget *window = gtk_widget_get_toplevel(widget);
  gtk_widget_get_allocation(widget, &box);
  gtk_widget_translate_coordinates(widget, window, 0, 0, &box.x, &box.y);
  gdk_window_get_origin(gtk_widget_get_window(window), &x, &y);
  return (GdkRectangle){box.x + x, box.y + y, box.width, box.height};
}

static void add(GString *names, const char *text) {
  if (text) g_string_append_printf(names, "\t%s", g_strdelimit(g_strdup(text), "\t\n", ' '));
}

static void add_cell(GString *names, GtkCellRenderer *cell) {
  char *text = NULL;
  if (GTK_IS_CELL_RENDERER_TEXT(cell) && gtk_cell_renderer_get_visible(cell)) g_object_get(cell, "text", &text, NULL);
  add(names, text);
}

static void add_cells(GString *names, gpointer layout) {
  for (GList *cell = gtk_cell_layout_get_cells(layout); cell; cell = cell->next) add_cell(names, cell->data);
}

static GString *with_texts(GString *names, GtkWidget *widget) {
  if (!widget || !gtk_widget_get_mapped(widget)) return names;
  if (GTK_IS_LABEL(widget)) add(names, gtk_label_get_text(GTK_LABEL(widget)));
  if (GTK_IS_CELL_VIEW(widget)) add_cells(names, widget);
  for (GList *child = children_of(widget); child; child = child->next) with_texts(names, child->data);
  return names;
}

/** The label that is tied to it, or else the one before it in its row or column. */
static GString *with_label(GString *names, GtkWidget *widget) {
  GList *tied = gtk_widget_list_mnemonic_labels(widget);
  if (tied) return with_texts(names, tied->data);
  GdkRectangle own = box_of(widget);
  GtkWidget *before = NULL, *parent = gtk_widget_get_parent(widget);
  for (GList *each = children_of(parent); each; each = each->next) {
    if (!gtk_widget_get_mapped(each->data)) continue;
    GdkRectangle box = box_of(each->data);
    gboolean is_in_row = box.y < own.y + own.height / 2 && box.y + box.height > own.y + own.height / 2;
    if (is_in_row && box.x < own.x && (!before || box.x > box_of(before).x)) before = each->data;
  }
  GList *place = g_list_find(GTK_IS_BOX(parent) ? gtk_container_get_children(GTK_CONTAINER(parent)) : NULL, widget);
  if (!before && place && place->prev && GTK_IS_LABEL(place->prev->data)) before = place->prev->data;
  if (!before) return box_of(parent).height < 2 * own.height ? with_label(names, parent) : names;
  return GTK_IS_LABEL(before) || GTK_IS_CHECK_BUTTON(before) || GTK_IS_BOX(before) ? with_texts(names, before) : names;
}

static void tell(GtkWidget *widget, const char *kind, GdkRectangle box, GString *names) {
  GdkRectangle seen = box;
  for (GtkWidget *each = widget; each; each = gtk_widget_get_parent(each)) {
    GdkRectangle outer = box_of(each);
    if (!gdk_rectangle_intersect(&seen, &outer, &seen) || seen.height < box.height - 2) return;
  }
  int scale = gtk_widget_get_scale_factor(widget);
  printf("%s\t%d %d %d %d%s\x1e", kind, seen.x * scale, seen.y * scale, seen.width * scale, seen.height * scale, names->str);
}

static gboolean tell_row(GtkTreeModel *model, GtkTreePath *path, GtkTreeIter *row, gpointer view) {
  GdkRectangle box, whole = box_of(view);
  GString *names = g_string_new("");
  if (GTK_IS_ICON_VIEW(view)) {
    gtk_icon_view_get_cell_rect(view, path, NULL, &box);
    gtk_cell_area_apply_attributes(gtk_cell_layout_get_area(view), model, row, FALSE, FALSE);
    add_cells(names, view);
    // The blank sides of its cell are not the item.
    box.x += box.width / 2 - 20, box.width = 40;
  } else {
    GtkTreePath *parent = gtk_tree_path_copy(path);
    if (gtk_tree_path_get_depth(path) > 1 && gtk_tree_path_up(parent) && !gtk_tree_view_row_expanded(view, parent))
      return FALSE;
    gtk_tree_view_get_background_area(view, path, gtk_tree_view_get_column(view, 0), &box);
    gtk_tree_view_convert_bin_window_to_widget_coords(view, 0, box.y, &box.x, &box.y);
    box.width = whole.width;
    for (GList *column = gtk_tree_view_get_columns(view); column; column = column->next) {
      gtk_tree_view_column_cell_set_cell_data(column->data, model, row, FALSE, FALSE);
      if (gtk_tree_view_column_get_visible(column->data)) add_cells(names, column->data);
    }
  }
  if (box.height > 0) tell(view, "row", (GdkRectangle){whole.x + box.x, whole.y + box.y, box.width, box.height}, names);
  return box.y > whole.height;
}

static void list(GtkWidget *widget) {
  if (!gtk_widget_get_mapped(widget) || !gtk_widget_is_sensitive(widget)) return;
  GtkWidget *parent = gtk_widget_get_parent(widget);
  GdkRectangle box = box_of(widget);
  GString *names = g_string_new("");
  if (GTK_IS_COMBO_BOX(widget)) return tell(widget, "choice", box, with_label(with_texts(names, widget), widget));
  if (GTK_IS_SWITCH(widget)) return tell(widget, "switch", box, with_label(names, widget));
  if (GTK_IS_ENTRY(widget)) {
    if (!gtk_entry_get_text_length(GTK_ENTRY(widget)) && !gtk_widget_has_focus(widget))
      add(names, gtk_entry_get_placeholder_text(GTK_ENTRY(widget)));
    return tell(widget, "field", box, with_label(names, widget));
  }
  if (GTK_IS_MENU_ITEM(widget))
    return tell(widget, GTK_IS_MENU_BAR(parent) ? "menu" : "item", box, with_texts(names, widget));
  if (GTK_IS_CHECK_BUTTON(widget) && gtk_toggle_button_get_mode(GTK_TOGGLE_BUTTON(widget)))
    return tell(widget, "tick", box, with_texts(names, widget)->len ? names : with_label(names, widget));
  if (GTK_IS_FONT_BUTTON(widget) || GTK_IS_COLOR_BUTTON(widget) || GTK_IS_FILE_CHOOSER_BUTTON(widget))
    return tell(widget, "button", box, with_label(with_texts(names, widget), widget));
  if (GTK_IS_BUTTON(widget))
    return tell(widget, !with_texts(names, widget)->len ? "icon" : GTK_IS_STACK_SWITCHER(parent) ? "tab" : "button", box, names);
  if (GTK_IS_LIST_BOX_ROW(widget)) tell(widget, "row", box, with_texts(names, widget));
  GtkTreeModel *model = NULL;
  if (GTK_IS_TREE_VIEW(widget) || GTK_IS_ICON_VIEW(widget)) g_object_get(widget, "model", &model, NULL);
  if (model) gtk_tree_model_foreach(model, tell_row, widget);
  for (int page = 0; GTK_IS_NOTEBOOK(widget) && page < gtk_notebook_get_n_pages(GTK_NOTEBOOK(widget)); page++) {
    GtkWidget *tab = gtk_notebook_get_tab_label(GTK_NOTEBOOK(widget), gtk_notebook_get_nth_page(GTK_NOTEBOOK(widget), page));
    if (!tab || !gtk_widget_get_mapped(tab)) continue;
    // A tab is no widget, and has this much room around its label.
    GdkRectangle label = box_of(tab);
    tell(widget, "tab", (GdkRectangle){label.x - 10, label.y - 3, label.width + 20, label.height + 6}, with_texts(g_string_new(""), tab));
  }
  for (GList *child = children_of(widget); child; child = child->next) list(child->data);
}

static gboolean answer(gpointer unused) {
  GtkWidget *top = gtk_grab_get_current();
  if (gtk_settings_get_default()) g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
  for (GList *each = gtk_window_list_toplevels(); each && !top; each = each->next)
    if (gtk_window_is_active(each->data)) top = each->data;
  if (top) list(top), gdk_display_sync(gdk_display_get_default());
  puts(""), fflush(stdout);
  return G_SOURCE_REMOVE;
}

static gboolean on_input(GIOChannel *input, GIOCondition condition, gpointer unused) {
  char byte;
  if (read(0, &byte, 1) < 1) _exit(0);
  g_timeout_add_full(G_PRIORITY_LOW, 50, answer, NULL, NULL);
  return G_SOURCE_CONTINUE;
}

__attribute__((constructor)) static void start(void) {
  g_unsetenv("LD_PRELOAD");
  g_io_add_watch(g_io_channel_unix_new(0), G_IO_IN | G_IO_HUP, on_input, NULL);
}
