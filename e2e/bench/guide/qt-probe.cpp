// Preloaded into a Qt 5 program. It answers as gtk-probe.c does.
#include <QtWidgets>
#include <unistd.h>

static QRect boxOf(QWidget *widget, QRect part) { return part.translated(widget->mapToGlobal(QPoint())); }

static void tell(QWidget *widget, const char *kind, QRect part, QStringList names) {
  const QRect seen = part & widget->visibleRegion().boundingRect();
  if (seen.isEmpty() || seen.height() < part.height() - 2) return;
  if (strcmp(kind, "row") && seen.width() < part.width() - 2) return;
  const QRect box = boxOf(widget, seen);
  const qreal scale = widget->devicePixelRatioF();
  printf("%s\t%d %d %d %d", kind, qRound(box.x() * scale), qRound(box.y() * scale), qRound(box.width() * scale),
         qRound(box.height() * scale));
  for (QString name : names)
    printf("\t%s", qUtf8Printable(name.section('\t', 0, 0).remove(QRegularExpression("<.*?>|&")).simplified()));
  printf("\x1e");
}

/** The label that is tied to it, or else the one before it in its row. */
static QString labelOf(QWidget *widget) {
  const QRect own = boxOf(widget, widget->rect());
  QWidget *before = nullptr;
  for (QWidget *each : widget->window()->findChildren<QWidget *>()) {
    auto label = qobject_cast<QLabel *>(each);
    if (!each->isVisible()) continue;
    if (label && label->buddy() == widget) return label->text();
    const QRect box = boxOf(each, each->rect());
    const bool isBefore = box.right() < own.left() && box.contains(box.x(), own.center().y());
    if (isBefore && (!before || box.right() >= boxOf(before, before->rect()).right())) before = each;
  }
  return qobject_cast<QLabel *>(before) || qobject_cast<QCheckBox *>(before) ? before->property("text").toString() : "";
}

static void listRows(QAbstractItemView *view, QModelIndex parent) {
  QAbstractItemModel *model = view->model();
  auto list = qobject_cast<QListView *>(view);
  for (int row = 0; row < qMin(60, model->rowCount(parent)); row++) {
    QRect box;
    QStringList names;
    for (int column = 0; column < (list ? 1 : model->columnCount(parent)); column++) {
      const QModelIndex cell = model->index(row, column, parent);
      box |= view->visualRect(cell), names << cell.data().toString();
    }
    tell(view->viewport(), "row", box, names);
    if (qobject_cast<QTreeView *>(view)) listRows(view, model->index(row, 0, parent));
  }
}

static void list(QWidget *widget) {
  if (!widget->isVisible() || !widget->isEnabled()) return;
  const QRect all = widget->rect();
  if (auto combo = qobject_cast<QComboBox *>(widget))
    return combo->isEditable() ? tell(widget, "field", all, {labelOf(widget)})
                               : tell(widget, "choice", all, {labelOf(widget), combo->currentText()});
  if (qobject_cast<QAbstractSpinBox *>(widget)) return tell(widget, "field", all, {labelOf(widget)});
  if (auto field = qobject_cast<QLineEdit *>(widget))
    return tell(widget, "field", all, {labelOf(widget), field->text().isEmpty() ? field->placeholderText() : ""});
  if (auto button = qobject_cast<QAbstractButton *>(widget)) {
    auto tool = qobject_cast<QToolButton *>(widget);
    const bool isBare = button->text().isEmpty() || (tool && !tool->icon().isNull() && tool->toolButtonStyle() == Qt::ToolButtonIconOnly);
    if (qobject_cast<QCheckBox *>(widget) || qobject_cast<QRadioButton *>(widget))
      return tell(widget, "tick", QRect(0, 0, button->sizeHint().width(), all.height()), {isBare ? labelOf(widget) : button->text()});
    if (isBare && !labelOf(widget).isEmpty()) return tell(widget, "button", all, {labelOf(widget)});
    return tell(widget, isBare ? "icon" : "button", all, {isBare ? "" : button->text()});
  }
  for (QAction *action : widget->actions()) {
    if (!action->isEnabled() || action->isSeparator()) continue;
    auto bar = qobject_cast<QMenuBar *>(widget);
    // What does not fit is behind a button.
    if (bar && bar->sizeHint().width() <= bar->width()) tell(widget, "menu", bar->actionGeometry(action), {action->text()});
    if (auto menu = qobject_cast<QMenu *>(widget)) tell(widget, "item", menu->actionGeometry(action), {action->text()});
  }
  if (auto tabs = qobject_cast<QTabBar *>(widget))
    for (int tab = 0; tab < tabs->count(); tab++) tell(widget, "tab", tabs->tabRect(tab), {tabs->tabText(tab)});
  auto view = qobject_cast<QAbstractItemView *>(widget);
  if (view && view->model() && !qobject_cast<QHeaderView *>(widget)) listRows(view, view->rootIndex());
  for (QWidget *child : widget->findChildren<QWidget *>(QString(), Qt::FindDirectChildrenOnly))
    if (!child->isWindow()) list(child);
}

static void answer() {
  QWidget *top = QApplication::activePopupWidget() ? QApplication::activePopupWidget() : QApplication::activeWindow();
  if (top) top->repaint(), list(top), QApplication::sync();
  puts(""), fflush(stdout);
}

static void start() {
  qunsetenv("LD_PRELOAD");
  QTimer::singleShot(0, [] {
    QObject::connect(new QSocketNotifier(0, QSocketNotifier::Read), &QSocketNotifier::activated, [] {
      char byte;
      if (read(0, &byte, 1) < 1) _exit(0);
      // Styles fade the hover look in.
      QTimer::singleShot(120, answer);
    });
  });
}
Q_COREAPP_STARTUP_FUNCTION(start)
