"""A real Qt process that speaks QWebChannel on stdio, one JSON message a line."""

import os
import sys

from PyQt6.QtCore import QCoreApplication, QJsonDocument, QObject, QSocketNotifier, QTimer, pyqtSignal, pyqtSlot
from PyQt6.QtWebChannel import QWebChannel, QWebChannelAbstractTransport


class Stdio(QWebChannelAbstractTransport):
    def __init__(self):
        super().__init__()
        self.unread = b""
        self.notifier = QSocketNotifier(0, QSocketNotifier.Type.Read)
        self.notifier.activated.connect(self.read)

    def read(self):
        data = os.read(0, 65536)
        if not data:
            os._exit(0)
        *lines, self.unread = (self.unread + data).split(b"\n")
        for line in lines:
            self.messageReceived.emit(QJsonDocument.fromJson(line).object(), self)

    def sendMessage(self, message):
        sys.stdout.buffer.write(bytes(QJsonDocument(message).toJson(QJsonDocument.JsonFormat.Compact)) + b"\n")
        sys.stdout.buffer.flush()


class Job(QObject):
    finished = pyqtSignal(str)
    failed = pyqtSignal(str)
    ticked = pyqtSignal(int, str)

    @pyqtSlot(str)
    def finish(self, text):
        QTimer.singleShot(5, lambda: self.finished.emit(text))

    @pyqtSlot(str)
    def fail(self, text):
        QTimer.singleShot(5, lambda: self.failed.emit(text))

    @pyqtSlot(int)
    def tick(self, count):
        for number in range(count):
            self.ticked.emit(number, f"tick {number}")

    @pyqtSlot()
    def drop(self):
        self.deleteLater()

    @pyqtSlot(result=int)
    def connections(self):
        return sum(self.receivers(signal) for signal in (self.finished, self.failed, self.ticked))

    @pyqtSlot(result=QObject)
    def spawn(self):
        return Job(self)


app = QCoreApplication([])
channel = QWebChannel()
job = Job(app)
channel.registerObject("job", job)
transport = Stdio()
channel.connectTo(transport)
app.exec()
