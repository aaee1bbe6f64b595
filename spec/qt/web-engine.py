"""Runs a script in a page of Qt 5's WebEngine, with a QWebChannel object `backend`, and prints what it reports.

With no script, it prints Qt's own qwebchannel.js, which a script has to begin with.
"""

import sys

from PyQt5.QtCore import QFile, QIODevice, QObject, QTimer, pyqtSignal, pyqtSlot
from PyQt5.QtWebChannel import QWebChannel
from PyQt5.QtWebEngineWidgets import QWebEnginePage
from PyQt5.QtWidgets import QApplication


class Job(QObject):
    finished = pyqtSignal(str)

    @pyqtSlot(str)
    def finish(self, text):
        self.finished.emit(text)

    @pyqtSlot()
    def drop(self):
        self.deleteLater()

    @pyqtSlot(result=int)
    def connections(self):
        return self.receivers(self.finished)

    @pyqtSlot(str)
    def report(self, text):
        print(text, flush=True)
        app.quit()


class Page(QWebEnginePage):
    def javaScriptConsoleMessage(self, level, message, line, source):
        print(f"console: {message}", flush=True)


if len(sys.argv) == 1:
    client = QFile(":/qtwebchannel/qwebchannel.js")
    client.open(QIODevice.ReadOnly)
    sys.stdout.buffer.write(bytes(client.readAll()))
    sys.exit()

app = QApplication(["web-engine"])
channel = QWebChannel()
for name in ("backend", "job"):
    channel.registerObject(name, Job(app))

with open(sys.argv[1], encoding="utf8") as file:
    script = file.read()

page = Page()
page.setWebChannel(channel)
page.loadFinished.connect(lambda _: page.runJavaScript(script))
page.setHtml("<p></p>")
QTimer.singleShot(60_000, lambda: app.exit(1))
status = app.exec()
del page
sys.exit(status)
