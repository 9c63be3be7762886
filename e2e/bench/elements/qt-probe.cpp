// Preloaded into a Qt 5 program. For each page of its largest stack of pages, it writes the window's picture to
// $PROBE_OUT-N.png and its widgets' boxes to $PROBE_OUT-N.txt. Then it ends the program.
#include <QtWidgets>
#include <unistd.h>

static const int MAX_PAGES = 4;

static const char *kindOf(QWidget *widget) {
  QWidget *parent = widget->parentWidget();
  if (qobject_cast<QComboBox *>(parent) || qobject_cast<QAbstractSpinBox *>(parent)) return nullptr;
  if (auto combo = qobject_cast<QComboBox *>(widget)) return combo->isEditable() ? "field" : "button";
  if (qobject_cast<QPushButton *>(widget) || qobject_cast<QToolButton *>(widget)) return "button";
  if (qobject_cast<QLineEdit *>(widget) || qobject_cast<QAbstractSpinBox *>(widget)) return "field";
  return nullptr;
}

// A widget's geometry includes room that its style leaves empty. So its box is what Qt covers when it paints the
// widget alone. At these scales an edge covers quarters of a pixel, and those from a half up count.
static QRect paintedBox(QWidget *widget, QWidget *window, QImage alone) {
  alone = alone.convertToFormat(QImage::Format_ARGB32_Premultiplied);
  alone.fill(Qt::transparent);
  widget->render(&alone, widget->mapTo(window, QPoint()), QRegion(), QWidget::DrawChildren);
  const qreal scale = alone.devicePixelRatio();
  const QRect room(widget->mapTo(window, QPoint()) * scale, widget->size() * scale);
  const QRect near = room.adjusted(-2, -2, 2, 2) & alone.rect();
  QRect box;
  for (int y = near.top(); y <= near.bottom(); y++)
    for (int x = near.left(); x <= near.right(); x++)
      if (qAlpha(alone.pixel(x, y)) >= 96) box |= QRect(x, y, 1, 1);
  return box;
}

static int areaOf(QWidget *widget) { return widget && widget->isVisible() ? widget->width() * widget->height() : 0; }

static void openPreferences(QWidget *window) {
  for (QAction *action : window->findChildren<QAction *>())
    if (action->text().remove('&').startsWith("Preferences")) return QTimer::singleShot(0, action, &QAction::trigger);
}

static void shoot() {
  static int page, waited;
  QWidget *window = QApplication::activeModalWidget();
  if (!window)
    for (QWidget *each : QApplication::topLevelWidgets())
      if (areaOf(each) > areaOf(window)) window = each;
  if (!window) return;
  if (!waited++) return openPreferences(window);

  const QString out = QString("%1-%2").arg(qEnvironmentVariable("PROBE_OUT")).arg(page);
  const QImage picture = window->grab().toImage();
  picture.save(out + ".png");
  FILE *list = fopen(qPrintable(out + ".txt"), "w");
  QStackedWidget *pager = nullptr;
  for (QWidget *widget : window->findChildren<QWidget *>()) {
    auto stack = qobject_cast<QStackedWidget *>(widget);
    if (areaOf(stack) > areaOf(pager)) pager = stack;
    const char *kind = kindOf(widget);
    if (!kind || widget->window() != window || widget->visibleRegion() != QRegion(widget->rect())) continue;
    const QRect box = paintedBox(widget, window, picture);
    fprintf(list, "%s %d %d %d %d\n", kind, box.x(), box.y(), box.width(), box.height());
  }
  fclose(list);
  if (!pager || ++page == qMin(MAX_PAGES, pager->count())) _exit(0);
  if (auto tabs = qobject_cast<QTabWidget *>(pager->parentWidget())) tabs->setCurrentIndex(page);
  else pager->setCurrentIndex(page);
}

static void start() {
  qunsetenv("LD_PRELOAD");
  QTimer::singleShot(0, [] {
    auto timer = new QTimer;
    QObject::connect(timer, &QTimer::timeout, shoot);
    timer->start(300);
  });
}
Q_COREAPP_STARTUP_FUNCTION(start)
