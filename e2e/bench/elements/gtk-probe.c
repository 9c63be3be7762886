// Preloaded into a GTK 3 or 4 program. For each page of its largest notebook or stack, it writes the window's
// picture to $PROBE_OUT-N.png and its widgets' border boxes to $PROBE_OUT-N.txt. Then it ends the program.
#include <gtk/gtk.h>
#include <stdio.h>
#include <unistd.h>

#define MAX_PAGES 4

static GList *children_of(GtkWidget *widget);
static GdkRectangle box_of(GtkWidget *widget, GtkWidget *window);
static void draw(GtkWidget *window, cairo_t *cairo);
static GtkWidget *stack_page(GtkStack *stack, int index);

#if GTK_MAJOR_VERSION == 3
static void prepend(GtkWidget *child, gpointer list) { *(GList **)list = g_list_prepend(*(GList **)list, child); }

static GList *children_of(GtkWidget *widget) {
  GList *list = NULL;
  if (GTK_IS_CONTAINER(widget)) gtk_container_forall(GTK_CONTAINER(widget), prepend, &list);
  return list;
}

static GdkRectangle box_of(GtkWidget *widget, GtkWidget *window) {
  GdkRectangle box;
  GtkBorder margin;
  gtk_widget_get_allocation(widget, &box);
  gtk_widget_translate_coordinates(widget, window, 0, 0, &box.x, &box.y);
  gtk_style_context_get_margin(gtk_widget_get_style_context(widget), gtk_widget_get_state_flags(widget), &margin);
  return (GdkRectangle){box.x + margin.left, box.y + margin.top, box.width - margin.left - margin.right,
                        box.height - margin.top - margin.bottom};
}

static void draw(GtkWidget *window, cairo_t *cairo) { gtk_widget_draw(window, cairo); }

static GtkWidget *stack_page(GtkStack *stack, int index) {
  return g_list_nth_data(gtk_container_get_children(GTK_CONTAINER(stack)), index);
}
#else
static GList *children_of(GtkWidget *widget) {
  GList *list = NULL;
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child; child = gtk_widget_get_next_sibling(child))
    list = g_list_append(list, child);
  return list;
}

static GdkRectangle box_of(GtkWidget *widget, GtkWidget *window) {
  graphene_rect_t box, whole;
  if (!gtk_widget_compute_bounds(widget, window, &box) || !gtk_widget_compute_bounds(window, window, &whole))
    return (GdkRectangle){0};
  return (GdkRectangle){box.origin.x - whole.origin.x, box.origin.y - whole.origin.y, box.size.width,
                        box.size.height};
}

static void draw(GtkWidget *window, cairo_t *cairo) {
  GtkSnapshot *snapshot = gtk_snapshot_new();
  GdkRectangle box = box_of(window, window);
  gdk_paintable_snapshot(gtk_widget_paintable_new(window), snapshot, box.width, box.height);
  gsk_render_node_draw(gtk_snapshot_free_to_node(snapshot), cairo);
}

static GtkWidget *stack_page(GtkStack *stack, int index) {
  return g_list_nth_data(children_of(GTK_WIDGET(stack)), index);
}
#endif

static const char *kind_of(GtkWidget *widget) {
  if (GTK_IS_CHECK_BUTTON(widget) && !gtk_style_context_has_class(gtk_widget_get_style_context(widget), "text-button"))
    return NULL;
  if (GTK_IS_BUTTON(widget)) return "button";
  if (GTK_IS_ENTRY(widget) || GTK_IS_SPIN_BUTTON(widget) || GTK_IS_SEARCH_ENTRY(widget)) return "field";
  return NULL;
}

static GtkWidget *pager;

static int area_of(GtkWidget *widget) {
  return widget ? gtk_widget_get_allocated_width(widget) * gtk_widget_get_allocated_height(widget) : 0;
}

static void list_boxes(GtkWidget *widget, GtkWidget *window, FILE *out) {
  if (!gtk_widget_get_mapped(widget)) return;
  if ((GTK_IS_NOTEBOOK(widget) || GTK_IS_STACK(widget)) && area_of(widget) > area_of(pager)) pager = widget;
  const char *kind = kind_of(widget);
  GdkRectangle box = box_of(widget, window);
  int scale = gtk_widget_get_scale_factor(window);
  if (kind) fprintf(out, "%s %d %d %d %d\n", kind, box.x * scale, box.y * scale, box.width * scale, box.height * scale);
  if (GTK_IS_SPIN_BUTTON(widget)) return;
  for (GList *child = children_of(widget); child; child = child->next) list_boxes(child->data, window, out);
}

static gboolean turn_to(int page) {
  if (!pager || page == MAX_PAGES) return FALSE;
  if (GTK_IS_NOTEBOOK(pager)) {
    gtk_notebook_set_current_page(GTK_NOTEBOOK(pager), page);
    return gtk_notebook_get_current_page(GTK_NOTEBOOK(pager)) == page;
  }
  GtkWidget *child = stack_page(GTK_STACK(pager), page);
  if (!child || !gtk_widget_get_visible(child) || child == gtk_stack_get_visible_child(GTK_STACK(pager))) return FALSE;
  gtk_stack_set_visible_child(GTK_STACK(pager), child);
  return TRUE;
}

static gboolean shoot(gpointer unused) {
  static int page, waited;
  GtkWidget *window = NULL;
  for (GList *each = gtk_window_list_toplevels(); each; each = each->next)
    if (gtk_widget_get_mapped(each->data) && area_of(each->data) > area_of(window)) window = each->data;
  if (!window) return G_SOURCE_CONTINUE;
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
  if (!waited++) return G_SOURCE_CONTINUE;

  int scale = gtk_widget_get_scale_factor(window);
  cairo_surface_t *picture = cairo_image_surface_create(CAIRO_FORMAT_RGB24, gtk_widget_get_allocated_width(window) * scale,
                                                        gtk_widget_get_allocated_height(window) * scale);
  cairo_surface_set_device_scale(picture, scale, scale);
  draw(window, cairo_create(picture));
  cairo_surface_write_to_png(picture, g_strdup_printf("%s-%d.png", g_getenv("PROBE_OUT"), page));
  FILE *out = fopen(g_strdup_printf("%s-%d.txt", g_getenv("PROBE_OUT"), page), "w");
  list_boxes(window, window, out);
  fclose(out);
  if (!turn_to(++page)) _exit(0);
  return G_SOURCE_CONTINUE;
}

__attribute__((constructor)) static void start(void) {
  g_unsetenv("LD_PRELOAD");
  g_timeout_add_full(G_PRIORITY_LOW, 250, shoot, NULL, NULL);
}
